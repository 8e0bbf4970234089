/** The dump `types`: the declared types, then the type of each binding, private and local ones too, in source order. */
import type { CheckedModule } from '../driver/module.js';
import { prefixForm } from '../resolve/messages/phrases.js';
import { bindersIn, defaultMethodsOf } from '../resolve/parts.js';
import { isUnnamed } from '../resolve/symbols.js';
import type { Binder } from '../resolve/tree.js';
import { memoise } from '../support/collections.js';
import { originOf } from '../typecheck/infer/signatures.js';
import { printDeclaration } from '../typecheck/print-interface.js';
import { TypePrinter } from '../typecheck/print-type.js';
import { replaceInScheme, typesOfScheme } from '../typecheck/type-operations.js';
import type { TypedModule } from '../typecheck/typed-tree.js';
import { rigidVariable, type RigidOrigin, type Scheme, type Type } from '../typecheck/types.js';
import { bindingGroups, type GroupSequence, type Member } from './binding-groups.js';
import { indented } from './text.js';

/** A type is printed whole, unless it has grown beyond all reading. */
const WHOLE = { mostParts: 10_000 };
const KEYWORDS: Partial<Record<Member['role'], string>> = { instance: 'instance ', pattern: 'pattern ' };

interface Signature {
  readonly binder: Binder;
  readonly keyword: string;
  /** The binder that the type checker names as the origin of its type variables. */
  readonly owner: Binder;
  readonly depth: number;
}

export function printTypes(module: CheckedModule): string[] {
  const { resolved, typed } = module;
  const declarations = resolved.types.flatMap(({ name }) => {
    const info = typed.environment.typeInfo(name.id);
    return info ? [printDeclaration(info, 'public', new TypePrinter([], WHOLE))] : [];
  });
  const alone = (binder: Binder, keyword: string): Signature[] => [
    { binder, keyword, owner: binder, depth: 0 },
  ];
  const defaults = defaultMethodsOf(resolved).map(({ binder }) => binder);
  const unnamedInstances = [...resolved.derived, ...bindersIn(resolved.groups)].filter(
    (binder) => isUnnamed(binder.id) && !defaults.includes(binder),
  );
  const paragraphs = inSourceOrder([
    ...resolved.externs.map((binder) => alone(binder, 'extern ')),
    ...defaults.map((binder) => alone(binder, `default ${prefixForm(binder.name)} ::`)),
    ...unnamedInstances.map((binder) => alone(binder, 'instance')),
    ...paragraphsOf([bindingGroups(module)], 0),
  ]);
  return [...declarations, ...paragraphs.flatMap((paragraph) => printParagraph(typed, paragraph))];
}

/** A paragraph holds the signatures of one binding, and those of its local bindings. */
function paragraphsOf(sequences: readonly GroupSequence[], depth: number): Signature[][] {
  return sequences.flat().flatMap(({ members }) => {
    const inferred = members.flatMap(({ variables }) => variables).find(({ signature }) => !signature);
    return members.map(({ variables, role, locals }) => [
      ...variables.map((binder) => {
        const owner = binder.signature ? binder : inferred!;
        return { binder, keyword: KEYWORDS[role] ?? '', owner, depth };
      }),
      ...inSourceOrder(paragraphsOf(locals, depth + 1)).flat(),
    ]);
  });
}

function inSourceOrder(paragraphs: readonly Signature[][]): Signature[][] {
  return paragraphs
    .filter((paragraph) => paragraph.length > 0)
    .sort(([a], [b]) => a.binder.span.start - b.binder.span.start);
}

/**
 * A binding's type variables are bound in its own scheme, but rigid in those of its local bindings. Each becomes
 * one rigid variable here, so that it has one name throughout the paragraph, and no other has that name.
 */
function printParagraph({ findings, environment }: TypedModule, signatures: readonly Signature[]): string[] {
  const variables = new Map<string, Type>();
  const variableFor = (name: string, origin: RigidOrigin): Type =>
    memoise(variables, `${name} ${origin.span.start}`, () => rigidVariable(name, 0, origin));
  const opened = (scheme: Scheme, owner: Binder): Scheme =>
    replaceInScheme({ ...scheme, variables: [] }, (variable) => {
      if (variable.kind === 'bound') return variableFor(variable.name, originOf(owner));
      return variable.kind === 'rigid' ? variableFor(variable.name, variable.origin) : variable;
    });

  const lines = signatures.flatMap(({ binder: { id, name }, keyword, owner, depth }) => {
    const scheme = findings.schemes.get(id) ?? environment.valueScheme(id);
    const subject = isUnnamed(id) ? keyword : `${keyword}${prefixForm(name)} ::`;
    return scheme ? [{ subject, scheme: opened(scheme, owner), depth }] : [];
  });
  const printer = new TypePrinter(
    lines.flatMap(({ scheme }) => typesOfScheme(scheme)),
    WHOLE,
  );
  return lines.map(({ subject, scheme, depth }) => indented(`${subject} ${printer.scheme(scheme)}`, depth));
}
