/**
 * Short names for printed core. They do not show the compiler's counters, so a change elsewhere in a program
 * leaves them as they are.
 *
 *     Main.go → go        Main.go$o7 → go'1        x~12 → x, or x2 where another x is in scope
 */
import { moduleOf, nameOf, UNNAMED } from '../resolve/symbols.js';
import { hintOf, isLocalName, sourceOf } from './names.js';
import type { Name } from './tree.js';

export class PrintedNames {
  private readonly printed = new Map<string, string>();
  private readonly taken = new Set<string>();

  /** `globals` are all the ids that will be printed. Of two that have one name, the later is qualified. */
  constructor(globals: Iterable<string>) {
    for (const id of globals) {
      if (this.printed.has(id)) continue;
      const source = sourceOf(id);
      const name = nameOf(source);
      if (source !== id) this.give(id, (count) => `${name}'${count}`);
      else this.give(id, (count) => [name, `${moduleOf(id)}.${name}`][count - 1] ?? `${id}'${count}`);
    }
  }

  /** A local name that is out of scope is shown in full, so that it stands out. */
  of(name: string): string {
    return this.printed.get(name) ?? name;
  }

  /** Runs `print` with `binders` in scope. No name shadows another. */
  binding<Result>(binders: readonly Name[], print: () => Result): Result {
    const locals = binders.filter(isLocalName);
    for (const name of locals) {
      const hint = hintOf(name) === UNNAMED ? 'x' : hintOf(name).replace(`${UNNAMED}-`, '');
      this.give(name, (count) => (count === 1 ? hint : `${hint}${count}`));
    }
    const result = print();
    for (const name of locals) {
      this.taken.delete(this.of(name));
      this.printed.delete(name);
    }
    return result;
  }

  private give(name: string, candidate: (count: number) => string): void {
    let count = 1;
    while (this.taken.has(candidate(count))) count++;
    this.taken.add(candidate(count));
    this.printed.set(name, candidate(count));
  }
}
