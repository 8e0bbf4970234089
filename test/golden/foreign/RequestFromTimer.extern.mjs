export function poll(read) {
  setTimeout(() => console.log('got', read(), read()), 1);
}
