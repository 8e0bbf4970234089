/**
 * A session is one module: the loaded file, and then all that has been entered. A later entry replaces the
 * declarations of the same names before it, just as an edit of the file would.
 */
import { parseModule } from '../parser/parse.js';
import {
  allDeclarations,
  type DataDeclaration,
  type Declaration,
  type Equation,
  type Module,
  type Name,
  type StructDeclaration,
  type Type,
} from '../parser/tree.js';
import { SourceFile } from '../source/source-file.js';
import { withResultsNamed, type Typed } from './results.js';

export interface Source {
  readonly path: string;
  readonly text: string;
}

export interface Entry extends Typed {
  /** The keys of those of its declarations that have since been forgotten. */
  readonly forgotten?: readonly Key[];
}

/** What a declaration defines: a name in its namespace, or the head of an instance. */
type Key = `${'value' | 'type' | 'pattern' | 'instance' | 'fixity'} ${string}`;

export function keysForName(name: string): Key[] {
  return [`value ${name}`, `type ${name}`, `pattern ${name}`, `fixity ${name}`];
}

export function keysOf(declaration: Declaration): Key[] {
  switch (declaration.kind) {
    case 'equation':
      return [`value ${declaration.name.text}`];
    case 'signature':
    case 'extern':
      return declaration.names.map(({ text }): Key => `value ${text}`);
    case 'instance':
    case 'derived-instance': {
      const { name, type } = declaration;
      return [
        ...(name ? [`value ${name.text}` as const] : []),
        ...(type ? [`instance ${headOf(type)}` as const] : []),
      ];
    }
    case 'pattern':
      return [`pattern ${declaration.name.text}`];
    case 'fixity':
      return [`fixity ${declaration.name.text}`];
    case 'kind-signature':
    case 'synonym':
    case 'data':
    case 'struct':
    case 'ability':
      return [`type ${declaration.name.text}`];
    case 'broken':
    case 'default-order':
    case 'pattern-binding':
    case 'promote-classes':
    case 'promote-instances':
      return [];
  }
}

/** The same for two instances that differ only in their contexts and the names of their variables. */
function headOf(type: Type): string {
  return JSON.stringify(type.kind === 'qualified' ? type.type : type, (key, value: Type | undefined) =>
    key === 'span' ? undefined : value?.kind === 'variable' ? '_' : value,
  );
}

/** The key of the instance that a `deriving` clause asks for, as if it were declared by itself. */
function derivedKey({ name, parameters, span }: DataDeclaration | StructDeclaration, className: Name): Key {
  const applied = (name: Name, args: Type[]): Type => {
    const head: Type = { kind: 'constructor', span, name };
    return args.length > 0 ? { kind: 'application', span, head, args } : head;
  };
  const variables = parameters.map(({ name }): Type => ({ kind: 'variable', span, name }));
  return `instance ${headOf(applied(className, [applied(name, variables)]))}`;
}

function derivedKeysOf(declaration: Declaration): Key[] {
  if (declaration.kind !== 'data' && declaration.kind !== 'struct') return [];
  return declaration.deriving.map((className) => derivedKey(declaration, className));
}

export function parseEntry(entry: Entry): Module {
  const { path, text, forgotten = [] } = entry;
  const { module } = parseModule(new SourceFile(path, text));
  return {
    ...module,
    declarations: without(new Set(forgotten), withResultsNamed(allDeclarations(module), entry)),
    privateDeclarations: [],
  };
}

/** Nothing is private in the result: a session sees the whole of its file. */
export function merged(file: Module, entries: readonly Module[]): Module {
  const parts = [file, ...entries];
  const replaced = new Set<Key>();
  const kept = parts.toReversed().map((part) => {
    const declarations = without(replaced, allDeclarations(part));
    for (const key of allDeclarations(part).flatMap(keysOf)) replaced.add(key);
    for (const key of declarations.flatMap(derivedKeysOf)) replaced.add(key);
    return declarations;
  });
  const imports = parts.flatMap((part) => part.imports);
  return { ...file, imports, declarations: kept.reverse().flat(), privateDeclarations: [] };
}

function without(keys: ReadonlySet<Key>, declarations: readonly Declaration[]): Declaration[] {
  const isKept = ({ text }: Name): boolean => !keys.has(`value ${text}`);
  return declarations.flatMap((declaration): Declaration[] => {
    if (declaration.kind === 'signature' || declaration.kind === 'extern') {
      const names = declaration.names.filter(isKept);
      return names.length > 0 ? [{ ...declaration, names }] : [];
    }
    if (keysOf(declaration).some((key) => keys.has(key))) return [];
    if (declaration.kind !== 'data' && declaration.kind !== 'struct') return [declaration];
    const deriving = declaration.deriving.filter(
      (className) => !keys.has(derivedKey(declaration, className)),
    );
    return [{ ...declaration, deriving }];
  });
}

/**
 * Whether `next` is a further equation of the function that `previous` ends with, as `fact n = …` is after
 * `fact 0 = 1`. It is if that function may still fail to match, and has no equation with the same left side.
 */
export function continuesFunction(previous: Entry, next: Entry): boolean {
  const earlier = parseEntry(previous).declarations;
  const [last, added] = [earlier.at(-1), parseEntry(next).declarations[0]];
  if (last?.kind !== 'equation' || added?.kind !== 'equation') return false;
  if (last.name.text !== added.name.text || last.parameters.length !== added.parameters.length) return false;
  const isRepeated = earlier.some(
    (other) => other.kind === 'equation' && leftSide(previous, other) === leftSide(next, added),
  );
  return mayFail(last) && !isRepeated;
}

function leftSide({ text }: Source, { span, rightSide }: Equation): string {
  return text.slice(span.start, rightSide.branches[0].body.span.start).replace(/\s/g, '');
}

function mayFail({ parameters, rightSide }: Equation): boolean {
  const lastGuard = rightSide.branches.at(-1)?.guards[0];
  const isOtherwise =
    lastGuard?.kind === 'condition' &&
    'name' in lastGuard.condition &&
    ['otherwise', 'True'].includes(lastGuard.condition.name.text);
  const isTotal = (pattern: Equation['parameters'][number]): boolean =>
    pattern.kind === 'tuple'
      ? pattern.elements.every(isTotal)
      : ['variable', 'wildcard'].includes(pattern.kind);
  return !parameters.every(isTotal) || (lastGuard !== undefined && !isOtherwise);
}
