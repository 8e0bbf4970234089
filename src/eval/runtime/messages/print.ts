/** Writes any value in Timber's syntax, guided by what is known of its type. Delayed parts appear as `_`. */
import { EffNode } from '../abilities/tree.js';
import { firstElements, isArray } from '../arrays.js';
import { Closure } from '../calls.js';
import type { Layouts, TypeOutline, StructLayout } from '../layouts.js';
import { formatDouble, formatFloat } from '../number-text.js';
import { peek } from '../thunk.js';
import {
  character,
  CONS_TAG,
  fieldName,
  NIL_TAG,
  UNIT_TAG,
  type Data,
  type List,
  type Value,
} from '../values.js';

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\\': '\\\\' };
/** How much of an array is read, and of a list in search of an unknown tail. It is more than any message shows. */
const LOOKAHEAD = 200;
const MOST_FLOAT_DIGITS = 9;
/** An `Integer` beyond this would fill the message, and may take minutes to write in decimal. */
const LARGEST_SHOWN = 10n ** 200n;

export class Printer {
  constructor(
    private readonly layouts: Layouts,
    private readonly write: (text: string) => void,
  ) {}

  /** `isArgument` asks for parentheses around anything that is not atomic. */
  print(delayed: Value, shape: TypeOutline, isArgument = false): void {
    const value = peek(delayed);
    if (value === undefined) this.write('_');
    // A procedure that yields `()` may hand on the value of its last call instead.
    else if (typeOf(shape) === '()') this.write('()');
    else if (typeof value === 'boolean') this.write(value ? 'True' : 'False');
    else if (typeof value === 'number' || typeof value === 'bigint')
      this.number(value, typeOf(shape), isArgument);
    else if (value instanceof Closure) this.write('<function>');
    else if (value instanceof EffNode) this.write(`<${typeOf(shape) ?? 'value'}>`);
    else if (isArray(value))
      this.array(firstElements(value, LOOKAHEAD), argumentsOf(shape, 'Array')[0], isArgument);
    else if ('tag' in value) this.data(value as Data, shape, isArgument);
    else this.struct(value as Record<string, Value>, shape, isArgument);
  }

  private number(value: number | bigint, type: string | undefined, isArgument: boolean): void {
    if (type === 'Char') return this.write(`'${escaped(Number(value), "'")}'`);
    const text = numberText(value, type);
    this.write(isArgument && /^-| /.test(text) ? `(${text})` : text);
  }

  private array(elements: readonly Value[], shape: TypeOutline, isArgument: boolean): void {
    this.parenthesised(isArgument, () => {
      this.write('array [');
      this.separated(elements, ',', (element) => this.print(element, shape));
      this.write(']');
    });
  }

  private data(value: Data, shape: TypeOutline, isArgument: boolean): void {
    if (value.tag === NIL_TAG || value.tag === CONS_TAG) {
      return this.list(value as unknown as List, argumentsOf(shape, '[]')[0], isArgument);
    }
    if (value.tag === UNIT_TAG) return this.write('()');
    const { name, type, dictionaries, fields } = this.layouts.constructors[value.tag];
    const args = argumentsOf(shape, type);
    const isTuple = type.startsWith('(');
    const printField = (field: TypeOutline, index: number): void =>
      this.print(value[fieldName(dictionaries + index)], instantiated(field, args), !isTuple);

    if (isTuple) return this.parenthesised(true, () => this.separated(fields, ',', printField));
    this.parenthesised(isArgument && fields.length > 0, () => {
      this.write(/^[\p{L}_]/u.test(name) ? name : `(${name})`);
      if (fields.length > 0) this.write(' ');
      this.separated(fields, ' ', printField);
    });
  }

  private list(list: List, element: TypeOutline, isArgument: boolean): void {
    if (!this.isKnown(list)) {
      return this.parenthesised(isArgument, () => {
        this.forEach(list, (item) => {
          this.print(item, element);
          this.write(' : ');
        });
        this.write('_');
      });
    }
    if (typeOf(element) === 'Char') return this.string(list);
    let separator = '';
    this.write('[');
    this.forEach(list, (item) => {
      this.write(separator);
      this.print(item, element);
      separator = ',';
    });
    this.write(']');
  }

  private string(list: List): void {
    this.write('"');
    this.forEach(list, (item) => {
      const code = peek(item);
      this.write(code === undefined ? '…' : escaped(code as number, '"'));
    });
    this.write('"');
  }

  private struct(value: Readonly<Record<string, Value>>, shape: TypeOutline, isArgument: boolean): void {
    const size = Object.keys(value).length;
    const fits = ({ fields }: StructLayout): boolean =>
      fields.length === size && fields.every(({ property }) => property in value);
    const candidates = this.layouts.structs.filter(fits);
    const layout = candidates.find(({ id }) => id === typeOf(shape)) ?? candidates.at(0);
    if (!layout) return this.write(`<${typeOf(shape) ?? 'value'}>`);

    const args = argumentsOf(shape, layout.id);
    this.parenthesised(isArgument, () => {
      this.write(`${layout.name} {`);
      this.separated(layout.fields, ', ', (field) => {
        this.write(`${field.name} = `);
        this.print(value[field.property], instantiated(field.shape, args));
      });
      this.write('}');
    });
  }

  private forEach(list: List | undefined, visit: (element: Value) => void): void {
    for (; list?.tag === CONS_TAG; list = peek(list.b) as List | undefined) visit(list.a);
  }

  private isKnown(list: List | undefined): boolean {
    for (let seen = 0; list?.tag === CONS_TAG && seen < LOOKAHEAD; seen++) {
      list = peek(list.b) as List | undefined;
    }
    return list !== undefined;
  }

  private separated<Item>(
    items: readonly Item[],
    separator: string,
    print: (item: Item, index: number) => void,
  ): void {
    items.forEach((item, index) => {
      if (index > 0) this.write(separator);
      print(item, index);
    });
  }

  private parenthesised(isNeeded: boolean, print: () => void): void {
    if (isNeeded) this.write('(');
    print();
    if (isNeeded) this.write(')');
  }
}

export function wholeText(value: number | bigint): string {
  return -LARGEST_SHOWN < value && value < LARGEST_SHOWN ? String(value) : '<a number of over 200 digits>';
}

function numberText(value: number | bigint, type: string | undefined): string {
  if (typeof value === 'bigint') return wholeText(value);
  if (type === 'Double') return formatDouble(value);
  if (type === 'Time') return value === Infinity ? 'infinity' : `microsec ${value}`;
  if (type === 'BITS32') return String(value >>> 0);
  if (type !== 'Float' && Number.isInteger(value)) return String(value);
  // Where the type is not known, a number that no `Float` can hold must be a `Double`.
  return Object.is(Math.fround(value), value) ? floatText(value) : formatDouble(value);
}

/** The shortest literal that reads back as this single-precision number. */
function floatText(value: number): string {
  if (!Number.isFinite(value)) return formatFloat(value);
  let digits = 1;
  while (digits < MOST_FLOAT_DIGITS && Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  return String(Number(value.toPrecision(digits))).replace(/^(-?\d+)(e|$)/, '$1.0$2');
}

function escaped(code: number, quote: string): string {
  const text = character(code);
  if (text === quote) return `\\${quote}`;
  return ESCAPES[text] ?? (code < 32 || code === 127 ? `\\${code}` : text);
}

function typeOf(shape: TypeOutline | undefined): string | undefined {
  return typeof shape === 'object' ? shape?.type : undefined;
}

/** The arguments of `shape` if it is an instance of `type`. Those of a supertype say nothing about it. */
function argumentsOf(shape: TypeOutline | undefined, type: string): readonly TypeOutline[] {
  return typeof shape === 'object' && shape?.type === type ? shape.args : [];
}

function instantiated(shape: TypeOutline, args: readonly TypeOutline[]): TypeOutline {
  if (typeof shape === 'number') return args[shape] ?? null;
  return shape && { type: shape.type, args: shape.args.map((each) => instantiated(each, args)) };
}
