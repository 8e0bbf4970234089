export const twice = (f, x) => f(f(x));
export const adders = (bases) => bases.map((base) => (a, b) => base + a + b);

class Counter {
  #sum;
  constructor(start) {
    this.#sum = start;
  }
  add(n) {
    return (this.#sum += n);
  }
  total() {
    return this.#sum;
  }
}
export const newCounter = (start) => new Counter(start);

export const thrice = (command) => [1, 2, 3].forEach(command);

export function addAll(counter, numbers) {
  numbers.forEach(counter.add);
  return counter.total();
}

let count = 0;
export const next = () => ++count;
export const say = (text) => console.log(text);
