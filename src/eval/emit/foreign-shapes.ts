/** Writes how the values of one signature cross: the shapes that the runtime walks, and inline code for flat values. */
import type { ForeignDefinition, ForeignSignature, ForeignType } from '../../core/foreign/types.js';
import { preludeId, tupleId } from '../../resolve/builtins.js';
import type { Arrival } from '../runtime/foreign/problems.js';
import { fieldName } from '../runtime/values.js';
import { dataLiteral } from './syntax.js';
import type { Unit } from './unit.js';

/** For each scalar that needs no call: a test of the JavaScript value, and then its Timber form. */
const INLINE: Partial<Record<ForeignType['kind'], (js: string) => readonly [test: string, value: string]>> = {
  Int: (js) => [`typeof ${js} === "number" && (${js} | 0) === ${js}`, `${js} | 0`],
  Float: (js) => [`typeof ${js} === "number"`, `Math.fround(${js})`],
  Double: (js) => [`typeof ${js} === "number"`, js],
  Integer: (js) => [`typeof ${js} === "bigint"`, js],
  Bool: (js) => [`typeof ${js} === "boolean"`, js],
};

/** Whether Timber and JavaScript represent the values of a type alike. */
export function crossesUnchanged({ kind }: ForeignType): boolean {
  return kind in INLINE;
}

/** A struct or tuple of scalars and strings, which can cross without a walk. */
interface FlatRecord {
  readonly isTuple: boolean;
  /** Where each is in JavaScript, and where in Timber. */
  readonly parts: readonly {
    readonly type: ForeignType;
    readonly key: string | number;
    readonly property: string;
  }[];
  readonly build: (values: string[]) => string;
}

/** The linker must have noted the signature's layouts. */
export class Conversions {
  private table?: string;

  constructor(
    private readonly unit: Unit,
    private readonly signature: ForeignSignature,
  ) {}

  /** `js` is a name. `gateway` is computed only where it is needed. */
  fromJavaScript(type: ForeignType, js: string, gateway: string, arrival: Arrival): string {
    const general = `${this.unit.runtime('fromJavaScript')}(${this.shape(type)}, ${js}, ${gateway}, ${dataLiteral(arrival)})`;
    const record = this.flatRecord(type);
    if (record) return `(${this.recordReader(record)}(${js}) ?? ${general})`;
    const inline = this.inline(type, js);
    return inline ? `(${inline[0]} ? ${inline[1]} : ${general})` : general;
  }

  /** `js` has been looked into. */
  toJavaScript(type: ForeignType, js: string, gateway: string): string {
    if (crossesUnchanged(type)) return js;
    const record = this.flatRecord(type);
    if (record?.parts.every((each) => crossesUnchanged(each.type))) return this.recordCopy(record, js);
    return `${this.unit.runtime('toJavaScript')}(${this.shape(type)}, ${js}, ${gateway})`;
  }

  /** The name of a constant that holds the `Shape`. */
  shape(type: ForeignType): string {
    return this.unit.constant('shape', this.literal(type, this.definitions()));
  }

  private inline({ kind }: ForeignType, js: string): readonly [test: string, value: string] | undefined {
    if (kind === 'String') return [`typeof ${js} === "string"`, `${this.unit.runtime('listOfText')}(${js})`];
    return INLINE[kind]?.(js);
  }

  private flatRecord(type: ForeignType): FlatRecord | undefined {
    const { data } = this.unit;
    const definition = type.kind === 'named' ? this.signature.definitions[type.index] : undefined;
    let record: FlatRecord | undefined;
    if (type.kind === 'tuple') {
      record = {
        isTuple: true,
        parts: type.elements.map((each, index) => ({ type: each, key: index, property: fieldName(index) })),
        build: (values) => data.construct(tupleId(values.length), values),
      };
    } else if (definition?.kind === 'struct') {
      const { fields } = definition;
      record = {
        isTuple: false,
        parts: fields.map((each) => ({
          type: each.type,
          key: each.name,
          property: data.property(each.selector),
        })),
        build: (values) =>
          data.struct(fields.map(({ selector }, index) => ({ selector, js: values[index] }))),
      };
    }
    // The runtime has its own rules for a name that every object inherits, and for a struct without fields.
    const isFlat = record?.parts.every(
      (each) =>
        (crossesUnchanged(each.type) || each.type.kind === 'String') && !(each.key in Object.prototype),
    );
    return isFlat && record?.parts.length ? record : undefined;
  }

  /** A function that gives the Timber value. If anything is amiss it gives nothing, and the runtime finds out what. */
  private recordReader({ isTuple, parts, build }: FlatRecord): string {
    const hasForm = isTuple
      ? `Array.isArray($value) && $value.length === ${parts.length}`
      : 'typeof $value === "object" && !Array.isArray($value)';
    const reads = parts.map(({ key }, index) => `$${index} = $value[${dataLiteral(key)}]`);
    const inlines = parts.map(({ type }, index) => this.inline(type, `$${index}`)!);
    const lines = [
      '($value) => { try {',
      `if (!(${hasForm})) return;`,
      `const ${reads.join(', ')};`,
      `if (${inlines.map(([test]) => test).join(' && ')}) return ${build(inlines.map(([, value]) => value))};`,
      '} catch {} }',
    ];
    return this.unit.constant('read', lines.join('\n'));
  }

  private recordCopy({ isTuple, parts }: FlatRecord, js: string): string {
    const values = parts.map(({ key, property }) => {
      const field = `${js}[${dataLiteral(property)}]`;
      const value = `(${field} instanceof ${this.unit.runtime('Thunk')} ? ${field}.look() : ${field})`;
      return isTuple ? value : `${dataLiteral(key)}: ${value}`;
    });
    return isTuple ? `[${values.join(', ')}]` : `({ ${values.join(', ')} })`;
  }

  private definitions(): string {
    const { definitions } = this.signature;
    if (definitions.length === 0) return '';
    if (this.table !== undefined) return this.table;
    const shapes = definitions.map((definition) => this.definition(definition, '$shapes'));
    const tied = `${this.unit.runtime('recursiveShapes')}(${shapes.length}, ($shapes) => [${shapes.join(', ')}])`;
    return (this.table = this.unit.constant('shapes', tied));
  }

  private literal(type: ForeignType, table: string): string {
    const { data } = this.unit;
    switch (type.kind) {
      case 'named':
        return `${table}[${type.index}]`;
      case 'list':
      case 'array':
        return shapeOf(type, `element: ${this.literal(type.element, table)}`);
      case 'maybe':
        return shapeOf(
          type,
          `element: ${this.literal(type.element, table)}`,
          `nothing: ${data.constant(preludeId('Nothing'))}`,
          `build: ${this.builder(preludeId('Just'), 1)}`,
        );
      case 'tuple': {
        const { length } = type.elements;
        const build = this.builder(tupleId(length), length);
        return shapeOf(type, `parts: ${this.literals(type.elements, table)}`, `build: ${build}`);
      }
      case 'function':
        return shapeOf(
          type,
          `form: "${type.form}"`,
          `parameters: ${this.literals(type.parameters, table)}`,
          `result: ${this.literal(type.result, table)}`,
        );
      case 'Int':
      case 'Float':
      case 'Double':
      case 'Integer':
      case 'Bool':
      case 'Char':
      case 'String':
      case 'unit':
      case 'opaque':
        return shapeOf(type);
    }
  }

  private literals(types: readonly ForeignType[], table: string): string {
    return `[${types.map((type) => this.literal(type, table)).join(', ')}]`;
  }

  private definition(definition: ForeignDefinition, table: string): string {
    const { data } = this.unit;
    if (definition.kind === 'data') {
      const variants = definition.constructors.map(({ id, name, fields }) => {
        const parts = `parts: ${this.literals(fields, table)}, build: ${this.builder(id, fields.length)}`;
        return `{ name: ${dataLiteral(name)}, tag: ${data.tag(id)}, ${parts} }`;
      });
      return shapeOf(definition, `variants: [${variants.join(', ')}]`);
    }
    const { fields } = definition;
    const types = fields.map(({ type }) => type);
    const struct = data.struct(fields.map(({ selector }, index) => ({ selector, js: part(index) })));
    // A computed key makes a property even of `__proto__`.
    const entries = fields.map(({ name }, index) => `[${dataLiteral(name)}]: ${part(index)}`);
    return shapeOf(
      definition,
      `names: ${dataLiteral(fields.map(({ name }) => name))}`,
      `properties: ${dataLiteral(fields.map(({ selector }) => data.property(selector)))}`,
      `parts: ${this.literals(types, table)}`,
      `build: ($parts) => (${struct})`,
      `buildObject: ($parts) => ({ ${entries.join(', ')} })`,
    );
  }

  private builder(constructor: string, arity: number): string {
    const { data } = this.unit;
    const parts = Array.from({ length: arity }, (_, index) => part(index));
    return `($parts) => (${arity === 0 ? data.constant(constructor) : data.construct(constructor, parts)})`;
  }
}

function shapeOf({ kind, text }: ForeignType | ForeignDefinition, ...properties: string[]): string {
  return `{ ${[`kind: "${kind}"`, `text: ${dataLiteral(text)}`, ...properties].join(', ')} }`;
}

function part(index: number): string {
  return `$parts[${index}]`;
}
