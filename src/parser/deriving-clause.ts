/**
 * Haskell's `data T = A | B deriving (Eq, Show)` parses: `deriving` is a type variable, and so a field of `B`.
 * It is reported, and then read as it was meant, so that no errors follow from it.
 */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { spanning } from '../source/span.js';
import { derivingClause } from './messages/haskell-habits.js';
import type { DataDeclaration, Declaration, DerivedInstance, Name, Type } from './tree.js';

const DERIVABLE = new Set(['Eq', 'Ord', 'Show', 'Enum', 'Parse']);

export function withoutDerivingClause(data: DataDeclaration, diagnostics: Diagnostic[]): Declaration[] {
  const last = data.constructors.at(-1);
  const at =
    last?.fields.findIndex((field) => field.kind === 'variable' && field.name.text === 'deriving') ?? -1;
  if (!last || at < 0 || at !== last.fields.length - 2) return [data];
  const [word, list] = last.fields.slice(at);
  const classes = (list.kind === 'tuple' ? list.elements : [list]).flatMap((type) =>
    type.kind === 'constructor' ? [type.name] : [],
  );
  if (classes.length === 0) return [data];
  const derivable = classes.filter(({ text }) => DERIVABLE.has(text));
  const suggested = (derivable.length > 0 ? derivable : classes).map(({ text }) => instanceText(text, data));
  diagnostics.push(derivingClause(spanning(word.span, last.span), suggested));
  const constructors = data.constructors.with(-1, { ...last, fields: last.fields.slice(0, at) });
  return [{ ...data, constructors }, ...derivable.map((name) => instanceOf(name, data))];
}

function instanceName(className: string, data: DataDeclaration): string {
  return className.toLowerCase() + data.name.text;
}

function instanceText(className: string, data: DataDeclaration): string {
  const variables = data.parameters.map(({ name }) => name.text);
  const type = variables.length > 0 ? `(${[data.name.text, ...variables].join(' ')})` : data.name.text;
  const context = variables.map((variable) => `${className} ${variable}`).join(', ');
  return `deriving instance ${instanceName(className, data)} :: ${className} ${type}${context && ` \\\\ ${context}`}`;
}

function instanceOf(className: Name, data: DataDeclaration): DerivedInstance {
  const { span } = className;
  const apply = (name: Name, args: Type[]): Type => {
    const head: Type = { kind: 'constructor', span, name };
    return args.length > 0 ? { kind: 'application', span, head, args } : head;
  };
  const variables = data.parameters.map(({ name }): Type => ({ kind: 'variable', span, name }));
  const predicates = variables.map(
    (variable) => ({ kind: 'class', span, type: apply(className, [variable]) }) as const,
  );
  return {
    kind: 'derived-instance',
    span,
    name: { text: instanceName(className.text, data), span },
    type: { kind: 'qualified', span, type: apply(className, [apply(data.name, variables)]), predicates },
  };
}
