/** Evaluates a Timber value in full, and gives its form in JavaScript. */
import { firstElements, LARGEST_ARRAY, pushed, type ArrayValue } from '../arrays.js';
import type { Closure } from '../calls.js';
import type { Stop } from '../fault.js';
import { afterRun } from '../packed-text.js';
import { firstText, look, textOf } from '../thunk.js';
import { character, CONS_TAG, fieldName, type Data, type List, type Value } from '../values.js';
import { exportFunction } from './functions.js';
import { foreignError } from './problems.js';
import type { Gateway, Opaque, Shape } from './shapes.js';
import { Composite, Conversion } from './walk.js';

export function toJavaScript(shape: Shape, value: Value, gateway: Gateway): unknown {
  if (shape.kind === 'String') return wholeText(look(value) as List, shape, gateway);
  return new Outgoing(shape, gateway).convert(shape, value);
}

/** Most strings are a few runs of packed text, which are quickest to join one by one. */
const FEW_RUNS = 16;

function wholeText(list: List, whole: Shape, gateway: Gateway): string {
  let text = '';
  let rest = list;
  for (let runs = 0; runs < FEW_RUNS && rest.tag === CONS_TAG; runs++) {
    text += firstText(rest);
    rest = look(afterRun(rest)) as List;
  }
  if (rest.tag !== CONS_TAG) return text;
  const longest = gateway.longestList ?? LARGEST_ARRAY;
  const more = textOf(rest, longest);
  if (more.length > longest) throw endless(whole, gateway);
  return text + more;
}

function endless(whole: Shape, gateway: Gateway): Stop {
  return foreignError(gateway, { kind: 'endless', whole: whole.text });
}

class Outgoing extends Conversion {
  constructor(
    private readonly whole: Shape,
    private readonly gateway: Gateway,
  ) {
    super();
  }

  protected open(shape: Shape, delayed: unknown): unknown {
    this.refuseIfLate();
    const value = look(delayed as Value);
    const data = value as Data;
    switch (shape.kind) {
      case 'Int':
      case 'Float':
      case 'Double':
      case 'Integer':
      case 'Bool':
        return value;
      case 'Char':
        return character(value as number);
      case 'String':
        return wholeText(value as List, this.whole, this.gateway);
      case 'unit':
        return undefined;
      case 'opaque':
        return (value as Opaque).contents;
      case 'maybe':
        return data.tag === shape.nothing.tag ? null : this.open(shape.element, data.a);
      case 'list':
        return new Composite(value, shape, this.elements(value as List), shape.element, asArray);
      case 'array':
        return new Composite(
          value,
          shape,
          firstElements(value as ArrayValue, Infinity),
          shape.element,
          asArray,
        );
      case 'tuple':
        return new Composite(value, shape, fieldsOf(data, shape.parts), shape.parts, asArray);
      case 'data': {
        const { name, parts } = shape.variants.find(({ tag }) => tag === data.tag)!;
        return new Composite(value, shape, fieldsOf(data, parts), parts, (args) => ({ tag: name, args }));
      }
      case 'struct': {
        const fields = shape.properties.map((property) => data[property]);
        return new Composite(value, shape, fields, shape.parts, shape.buildObject);
      }
      case 'function':
        return exportFunction(shape, value as Closure, this.gateway);
    }
  }

  protected cycleError(): Stop {
    return endless(this.whole, this.gateway);
  }

  private refuseIfLate(): void {
    const { deadline } = this.gateway;
    if (deadline !== undefined && Date.now() > deadline) throw this.cycleError();
  }

  /** A list that runs in a circle comes back to the cell that was marked when its length last doubled. */
  private elements(list: List): Value[] {
    const elements: Value[] = [];
    let marked: List | undefined;
    for (let cell = list; cell.tag === CONS_TAG; cell = look(cell.b) as List) {
      if (cell === marked || elements.length === this.gateway.longestList) throw this.cycleError();
      this.refuseIfLate();
      const length = pushed(elements, cell.a);
      if ((length & (length - 1)) === 0) marked = cell;
    }
    return elements;
  }
}

function fieldsOf(data: Data, shapes: readonly Shape[]): Value[] {
  return shapes.map((_, position) => data[fieldName(position)]);
}

function asArray(parts: unknown[]): unknown[] {
  return parts;
}
