/** Writes the TypeScript declarations of a library. */
import {
  typesIn,
  type Direction,
  type ForeignDefinition,
  type ForeignExport,
  type ForeignFunction,
  type ForeignType,
} from '../../core/foreign/types.js';
import { exportClause, localName, memberName } from './names.js';

type Definitions = readonly ForeignDefinition[];

/** A declared type has one form for both directions, which is the narrower. */
type Use = Direction | 'both';

const OPPOSITE = { in: 'out', out: 'in', both: 'both' } as const;

export function declarationsOf(exports: readonly ForeignExport[]): string {
  const types = new TypeWriter();
  const values = exports.map(({ name, signature: { type, definitions } }, index) => {
    const local = localName(name, index);
    const declaration =
      type.kind === 'function'
        ? `function ${local}${types.signature(type, definitions, 'out').join(': ')}`
        : `const ${local}: ${types.write(type, definitions, 'out')}`;
    return `${comment(`${name} :: ${type.text}`)}\ndeclare ${declaration};`;
  });
  return `${[
    '// The types of a Timber library, written by `timber build --library`.',
    ...types.declarations(),
    ...values,
    exportClause(exports.map(({ name }) => name)),
  ].join('\n\n')}\n`;
}

class TypeWriter {
  /** The TypeScript name of each declared type, by a key that is the same in every signature. */
  private readonly names = new Map<string, string>();
  private readonly pending: (() => string)[] = [];

  /** Those of the types written so far, and of the types that they mention. */
  declarations(): string[] {
    const written: string[] = [];
    // Writing one may add more, and the loop sees those too.
    for (const write of this.pending) written.push(write());
    return written;
  }

  write(type: ForeignType, definitions: Definitions, use: Use): string {
    const modifier = use === 'in' ? 'readonly ' : '';
    const operand = (part: ForeignType): string => {
      const text = this.write(part, definitions, use);
      const isLoose = part.kind === 'function' || part.kind === 'maybe' || text.startsWith('readonly ');
      return isLoose ? `(${text})` : text;
    };
    switch (type.kind) {
      case 'Int':
      case 'Float':
      case 'Double':
        return 'number';
      case 'Integer':
        return 'bigint';
      case 'Bool':
        return 'boolean';
      case 'Char':
      case 'String':
        return 'string';
      case 'unit':
        return 'undefined';
      case 'list':
      case 'array':
        return `${modifier}${operand(type.element)}[]`;
      case 'tuple':
        return `${modifier}[${type.elements.map((each) => this.write(each, definitions, use)).join(', ')}]`;
      case 'maybe':
        return `${operand(type.element)} | null${use === 'in' ? ' | undefined' : ''}`;
      case 'function':
        return this.signature(type, definitions, use).join(' => ');
      case 'opaque':
        return this.declare(type.id, type.name, (name) => `export type ${name} = unknown;`);
      case 'named': {
        const definition = definitions[type.index];
        return this.declare(keyOf(type, definition, definitions), definition.text, (name) =>
          this.definition(name, definition, definitions),
        );
      }
    }
  }

  signature(type: ForeignFunction, definitions: Definitions, use: Use): [parameters: string, result: string] {
    const parameters = type.parameters.map(
      (each, index) => `arg${index + 1}: ${this.write(each, definitions, OPPOSITE[use])}`,
    );
    const result = type.result.kind === 'unit' ? 'void' : this.write(type.result, definitions, use);
    return [`(${parameters.join(', ')})`, result];
  }

  private definition(name: string, definition: ForeignDefinition, definitions: Definitions): string {
    const write = (type: ForeignType): string => this.write(type, definitions, 'both');
    if (definition.kind === 'struct') {
      const fields = definition.fields.map((field) => `  ${memberName(field.name)}: ${write(field.type)};\n`);
      return `export interface ${name} {\n${fields.join('')}}`;
    }
    const variants = definition.constructors.map(
      (each) => `\n  | { tag: ${JSON.stringify(each.name)}; args: [${each.fields.map(write).join(', ')}] }`,
    );
    return `export type ${name} =${variants.join('')};`;
  }

  /** `Tree Int` is named `TreeInt`, and a second type that would have that name `TreeInt2`. */
  private declare(key: string, text: string, write: (name: string) => string): string {
    const known = this.names.get(key);
    if (known !== undefined) return known;
    const stem = text.replaceAll('[', 'List').replace(/[^\p{ID_Continue}]/gu, '');
    const taken = new Set(this.names.values());
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
    this.names.set(key, name);
    this.pending.push(() => write(name));
    return name;
  }
}

/** Two modules may each have a `T`, so the text `Tree T` is not enough to tell a type by. */
function keyOf(type: ForeignType, { id, text }: ForeignDefinition, definitions: Definitions): string {
  const inside = [...typesIn({ kind: 'crosses', type, definitions })].flatMap((part) =>
    part.kind === 'named' ? [definitions[part.index].id] : part.kind === 'opaque' ? [part.id] : [],
  );
  return JSON.stringify([id, text, ...new Set(inside)]);
}

function comment(text: string): string {
  return `/** \`${text.replaceAll('*/', '*\\/')}\` */`;
}
