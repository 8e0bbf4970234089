/** The walk that converts a value in either direction. It has a stack of its own, so no value is too deep for it. */
import type { Build, Shape } from './shapes.js';

/** A value whose parts have yet to cross. Each is replaced in `parts` once it has. */
export class Composite {
  next = 0;

  constructor(
    readonly source: unknown,
    readonly shape: Shape,
    readonly parts: unknown[],
    /** One for each part, or one for them all. */
    private readonly shapes: Shape | readonly Shape[],
    readonly build: Build,
  ) {}

  get nextShape(): Shape {
    return 'kind' in this.shapes ? this.shapes : this.shapes[this.next];
  }
}

/** A cycle makes the walk go ever deeper, so it is enough to look for one each time that the depth doubles. */
const FIRST_CYCLE_CHECK = 64;

export abstract class Conversion {
  /** The values that enclose the one being converted, outermost first. */
  protected readonly enclosing: Composite[] = [];

  /** Converts a value that has no parts, or takes one apart as a `Composite`. */
  protected abstract open(shape: Shape, value: unknown): unknown;

  /** What to throw when `enclosing` leads to a value that is among them. */
  protected abstract cycleError(): unknown;

  convert(shape: Shape, value: unknown): unknown {
    const { enclosing } = this;
    let checkAt = FIRST_CYCLE_CHECK;
    let result = this.open(shape, value);
    for (;;) {
      let top = enclosing.at(-1);
      if (result instanceof Composite) {
        if (enclosing.push((top = result)) === checkAt) {
          this.refuseCycle();
          checkAt *= 2;
        }
      } else if (top) top.parts[top.next++] = result;
      else return result;

      if (top.next < top.parts.length) result = this.open(top.nextShape, top.parts[top.next]);
      else result = enclosing.pop()!.build(top.parts);
    }
  }

  private refuseCycle(): void {
    const { enclosing } = this;
    const last = enclosing.at(-1)!;
    if (enclosing.find((each) => isSame(each, last)) === last) return;
    const period =
      enclosing.length - 1 - enclosing.findLastIndex((each) => each !== last && isSame(each, last));
    enclosing.length = period + enclosing.findIndex((each, depth) => isSame(each, enclosing[depth + period]));
    throw this.cycleError();
  }
}

function isSame(first: Composite, second: Composite): boolean {
  return first.source === second.source && first.shape === second.shape;
}
