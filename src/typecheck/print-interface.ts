/** Prints what a module exports, as Timber declarations in the order of its source. */
import { prefixForm } from '../resolve/messages/phrases.js';
import { isUnnamed, nameOf, type Id } from '../resolve/symbols.js';
import type { TypeDeclaration } from '../resolve/tree.js';
import { STRING_ID } from './builtin-types.js';
import { topLevelValues } from './declarations/exports.js';
import { printKind } from './declarations/kinds.js';
import type { ConstructorInfo, Kind, ModuleInterface, SelectorInfo, TypeInfo } from './interface.js';
import { qualify, TypePrinter } from './print-type.js';
import { typesOfScheme } from './type-operations.js';
import type { TypedModule } from './typed-tree.js';
import type { NamedType } from './types.js';

const LINE_WIDTH = 80;
/** An interface is printed whole, unless a type has grown beyond all reading. */
const MOST_PARTS = 10_000;

/** Gives one paragraph for each declaration. `needsQualifier` tells the types that their plain names would not reach. */
export function printInterface(
  { module, environment }: TypedModule,
  exported: ModuleInterface,
  needsQualifier: (id: Id) => boolean,
): string[] {
  const hidden = new Set(
    module.types.filter(({ visibility }) => visibility !== 'public').map(({ name }) => name.id),
  );
  const schemes = new Map(exported.values);
  const printer = new TypePrinter([...schemes.values()].flatMap(typesOfScheme), {
    mostParts: MOST_PARTS,
    needsQualifier,
    hidesSynonym: (id) => hidden.has(id),
  });
  const patterns = new Set(exported.patternSpaces.map(([id]) => id));
  const instances = new Set(exported.instances.map(({ id }) => id));

  const defaultsOf = ({ name, visibility }: TypeDeclaration): string => {
    const methods = exported.defaultMethods.filter(({ classId }) => classId === name.id);
    if (methods.length === 0 || visibility !== 'public') return '';
    return `\n  -- with defaults for ${methods.map(({ selector }) => prefixForm(nameOf(selector))).join(', ')}`;
  };

  const types = module.types.flatMap((declaration) => {
    const info = environment.typeInfo(declaration.name.id);
    return info && declaration.visibility !== 'private'
      ? [
          {
            at: declaration.kindSignature ?? declaration.name,
            text: printDeclaration(info, declaration.visibility, printer) + defaultsOf(declaration),
          },
        ]
      : [];
  });
  // The derived instances are among the groups by now.
  const values = topLevelValues({ ...module, derived: [] }).flatMap((value) => {
    const scheme = schemes.get(value.id);
    if (scheme === undefined || environment.selectorInfo(value.id)) return [];
    const type = printer.scheme(scheme);
    if (patterns.has(value.id)) return [{ at: value, text: `-- pattern ${value.name} :: ${type}` }];
    // Timber has no way to declare an unnamed instance without its methods.
    if (isUnnamed(value.id)) return [{ at: value, text: `-- instance ${type}` }];
    return [
      {
        at: value,
        text: `${instances.has(value.id) ? 'instance ' : ''}${prefixForm(value.name)} :: ${type}`,
      },
    ];
  });
  const defaults = module.defaults
    .filter(({ isPublic }) => isPublic)
    .map(({ preferred, other }) => ({ at: preferred, text: `default ${preferred.name} < ${other.name}` }));
  return [...types, ...values, ...defaults]
    .sort((a, b) => a.at.span.start - b.at.span.start)
    .map(({ text }) => text);
}

export function printDeclaration(
  info: TypeInfo,
  visibility: TypeDeclaration['visibility'],
  printer: TypePrinter,
): string {
  if (visibility === 'abstract' || info.form === 'primitive')
    return `${info.name} :: ${writtenKind(info.kind)}`;
  const head = [info.name, ...printParameters(info.parameters, info.kind)].join(' ');
  const related = (sign: string, parents: readonly NamedType[]): string =>
    parents.length === 0
      ? head
      : `${head} ${sign} ${parents.map((parent) => printer.type(parent)).join(', ')}`;
  const members = (selectors: readonly SelectorInfo[]): string =>
    selectors.length === 0
      ? ''
      : ` where${selectors.map(({ name, scheme }) => `\n  ${prefixForm(name)} :: ${printer.scheme(scheme)}`).join('')}`;
  switch (info.form) {
    case 'synonym':
      // The printer writes every `[Char]` as `String`, which would define it by itself.
      return `type ${head} = ${info.id === STRING_ID ? '[Char]' : printer.type(info.expansion)}`;
    case 'struct':
      return `${info.isClass ? 'typeclass' : 'struct'} ${related('<', info.parents)}${members(info.selectors)}`;
    case 'ability':
      return `ability ${head}${members(info.operations)}`;
    case 'data': {
      const alternatives = info.constructors.map(
        (constructor, i) => `${i === 0 ? '=' : '|'} ${printConstructor(constructor, printer)}`,
      );
      const parts = [`data ${related('>', info.parents)}`, ...alternatives];
      return parts.join(parts.join(' ').length <= LINE_WIDTH ? ' ' : '\n  ');
    }
  }
}

/** The kind of a row has no spelling, but it is inferred for a `_`. */
function writtenKind(kind: Kind): string {
  return printKind(kind).replaceAll('row', '_');
}

function printParameters(parameters: readonly string[], kind: Kind): string[] {
  if (parameters.length === 0 || typeof kind === 'string') return [];
  const [first, ...rest] = parameters;
  return [
    typeof kind.from === 'string' ? first : `(${first} :: ${writtenKind(kind.from)})`,
    ...printParameters(rest, kind.to),
  ];
}

function printConstructor({ name, fields, predicates }: ConstructorInfo, printer: TypePrinter): string {
  const text = [prefixForm(name), ...fields.map((field) => printer.argument(field))].join(' ');
  return qualify(
    text,
    predicates.map((predicate) => printer.predicate(predicate)),
  );
}
