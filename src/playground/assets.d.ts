/** What the build lets the playground import besides code. */
declare module '*.css';

declare module '*.t' {
  const text: string;
  export default text;
}
