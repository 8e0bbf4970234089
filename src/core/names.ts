import type { Name } from './tree.js';

/** Makes local names. Supplies with different marks never make the same one. */
export class NameSupply {
  private count = 0;

  constructor(private readonly mark: string = '') {}

  fresh(hint: string): Name {
    return `${hint}~${this.mark}${this.count++}`;
  }

  /** A new global id for something that is made from the local or global `name`. */
  global(name: string): string {
    return `${sourceOf(name)}$${this.mark}${this.count++}`;
  }

  /** A new name with the hint of an old one. */
  like(name: Name): Name {
    return this.fresh(hintOf(name));
  }
}

/** Whether a binding's name is a local one rather than a global id. No operator ends in a digit. */
export function isLocalName(name: string): boolean {
  return /~[a-z]*\d+$/.test(name);
}

/** The readable part of a local name: `x` for `x~12`. */
export function hintOf(name: Name): string {
  return name.slice(0, name.lastIndexOf('~'));
}

/** What a name was made from, without the suffix that a supply gave it: `Main.go` for `Main.go$o7`. */
export function sourceOf(name: string): string {
  return name.replace(/[~$][a-z]*\d+$/, '');
}
