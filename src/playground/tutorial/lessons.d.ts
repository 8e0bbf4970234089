/** The build makes this module from `docs/tutorial.md`, in `scripts/lessons.js`. */
declare module 'tutorial:lessons' {
  const lessons: readonly import('./lesson.js').Lesson[];
  export default lessons;
}
