const json = (...values) => JSON.stringify(values);

export const scalars = (...values) => values.map((value) => `${typeof value} ${value}`).join(', ');
export { json as nested, json as trees, json as named };

export function mirror(tree) {
  if (tree.tag === 'Leaf') return tree;
  const [left, value, right] = tree.args;
  return { tag: 'Fork', args: [mirror(right), value, mirror(left)] };
}

class Cat {
  label = 'Tom';
  get legs() {
    return 4;
  }
}
export const stray = new Cat();

export const awkward = (struct) => json(struct, Object.getPrototypeOf(struct) === Object.prototype);
export const blank = { tag: -1 };
export const parsed = JSON.parse(
  '{"__proto__": {"toString": 4}, "toString": 5, "constructor": "mine", "valueOf": true, "tag": 0}',
);
export const tenth = 0.1;

export const things = [null, undefined, { tag: -1 }, 3];
export const describe = (thing) => `${things.indexOf(thing)}: ${JSON.stringify(thing)}`;
