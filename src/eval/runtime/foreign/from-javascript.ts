/** Checks a JavaScript value against a type, and gives its form in Timber. */
import { LARGEST_ARRAY, originalArray } from '../arrays.js';
import type { Stop } from '../fault.js';
import { listOfText } from '../packed-text.js';
import { listOf, UNIT, type Value } from '../values.js';
import { foreignException, importFunction, type ForeignFunction } from './functions.js';
import { foreignError, type Arrival } from './problems.js';
import { Opaque, type Gateway, type Shape } from './shapes.js';
import { Composite, Conversion } from './walk.js';

/** A longer path is shown by its two ends. */
const LONGEST_PATH = 12;

export function fromJavaScript(shape: Shape, value: unknown, gateway: Gateway, arrival: Arrival): Value {
  try {
    return new Incoming(shape, gateway, arrival).convert(shape, value) as Value;
  } catch (error) {
    // To read a property may run a getter.
    throw foreignException(gateway, error);
  }
}

class Incoming extends Conversion {
  constructor(
    private readonly whole: Shape,
    private readonly gateway: Gateway,
    private readonly arrival: Arrival,
  ) {
    super();
  }

  protected open(expected: Shape, found: unknown): unknown {
    const opened = this.openIfFits(expected, found);
    if (opened !== undefined) return opened;
    throw foreignError(this.gateway, { kind: 'wrong-value', ...this.place(), expected, found });
  }

  private openIfFits(shape: Shape, value: unknown): unknown {
    switch (shape.kind) {
      case 'Int':
        return typeof value === 'number' && (value | 0) === value ? value | 0 : undefined;
      case 'Float':
        return typeof value === 'number' ? Math.fround(value) : undefined;
      case 'Double':
        return typeof value === 'number' ? value : undefined;
      case 'Integer':
        return typeof value === 'bigint' ? value : undefined;
      case 'Bool':
        return typeof value === 'boolean' ? value : undefined;
      case 'Char':
        return typeof value === 'string' ? onlyCodePoint(value) : undefined;
      case 'String':
        return typeof value === 'string' ? listOfText(value) : undefined;
      case 'unit':
        return value === undefined ? UNIT : undefined;
      case 'opaque':
        return new Opaque(value);
      case 'maybe':
        if (value === null || value === undefined) return shape.nothing;
        return new Composite(value, shape, [value], shape.element, shape.build);
      case 'list':
      case 'array': {
        const elements = elementsOf(value);
        const build = (parts: unknown[]): unknown =>
          shape.kind === 'list' ? listOf(parts as Value[]) : originalArray(parts as Value[]);
        return elements && new Composite(value, shape, elements, shape.element, build);
      }
      case 'tuple': {
        const elements = elementsOf(value, shape.parts.length);
        return elements && new Composite(value, shape, elements, shape.parts, shape.build);
      }
      case 'data': {
        if (!isObject(value)) return undefined;
        const { tag, args } = value;
        const variant = shape.variants.find(({ name }) => name === tag);
        const fields = variant && elementsOf(args, variant.parts.length);
        return fields && new Composite(value, shape, fields, variant.parts, variant.build);
      }
      case 'struct': {
        if (!isObject(value) || value instanceof Promise) return undefined;
        const fields = shape.names.map((name) => propertyOf(value, name));
        return new Composite(value, shape, fields, shape.parts, shape.build);
      }
      case 'function':
        if (typeof value !== 'function') return undefined;
        return importFunction(shape, value as ForeignFunction, this.receiver(), this.gateway);
    }
  }

  protected cycleError(): Stop {
    return foreignError(this.gateway, { kind: 'cyclic', ...this.place() });
  }

  /** A function in a field is a method, and is called with its object as `this`. */
  private receiver(): unknown {
    const holder = this.enclosing.findLast(({ shape }) => shape.kind !== 'maybe');
    return holder?.shape.kind === 'struct' ? holder.source : undefined;
  }

  private place(): { arrival: Arrival; whole: string; path: string } {
    const steps = this.enclosing.filter(({ shape }) => shape.kind !== 'maybe').map(stepInto);
    if (steps.length > LONGEST_PATH) steps.splice(LONGEST_PATH / 2, steps.length - LONGEST_PATH, ' … ');
    return { arrival: this.arrival, whole: this.whole.text, path: steps.join('') };
  }
}

function stepInto({ shape, next }: Composite): string {
  if (shape.kind === 'struct') return `.${shape.names[next]}`;
  return shape.kind === 'data' ? `.args[${next}]` : `[${next}]`;
}

function onlyCodePoint(text: string): number | undefined {
  const code = text.codePointAt(0) ?? 0;
  return text.length === (code > 0xffff ? 2 : 1) ? code : undefined;
}

/** A copy, which JavaScript cannot change afterwards. */
function elementsOf(value: unknown, length?: number): unknown[] | undefined {
  if (!Array.isArray(value) || value.length > LARGEST_ARRAY) return undefined;
  return length === undefined || value.length === length ? Array.from<unknown>(value) : undefined;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A field may be inherited, as a class's getters and methods are, but not from what every object has. */
function propertyOf(object: Record<string, unknown>, name: string): unknown {
  if (!(name in Object.prototype) || Object.hasOwn(object, name)) return object[name];
  if (name === '__proto__' || name === 'constructor') return undefined;
  const inherited = object[name];
  return inherited === Reflect.get(Object.prototype, name) ? undefined : inherited;
}
