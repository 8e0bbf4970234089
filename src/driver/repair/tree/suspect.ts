/** A top-level binding that may hold the slip behind a type error, and ways to read its code. */
import type { Edit } from '../../../diagnostics/diagnostic.js';
import { quote } from '../../../diagnostics/english.js';
import { bindersOf } from '../../../resolve/parts.js';
import type { Application, Binding, Expression, VariableBinding } from '../../../resolve/tree.js';
import { spanning, type Span } from '../../../source/span.js';
import type { Scheme } from '../../../typecheck/types.js';
import type { CheckedModule } from '../../module.js';
import { applyEdits } from '../trials.js';
import { overlaps, wrap, type PlacedError } from './repair.js';

const LONGEST_QUOTATION = 70;
const NOT_EXPRESSIONS = new Set(['span', 'pattern', 'patterns', 'binder', 'binders', 'type']);

/** Operands joined by operators, as written and without regard to precedence. */
export interface Chain {
  readonly span: Span;
  readonly operands: readonly Expression[];
  readonly operators: readonly Expression[];
}

export class Suspect {
  /** Each list has first what is nearest to an error. */
  readonly expressions: Expression[] = [];
  readonly definitions: VariableBinding[] = [];
  readonly calls: Application[];
  readonly operations: Application[];

  constructor(
    readonly module: CheckedModule,
    readonly binding: Binding,
    readonly errors: readonly Span[],
  ) {
    const pending: object[] = [binding];
    for (const node of pending) {
      if ('binder' in node && 'value' in node) this.definitions.push(node as VariableBinding);
      else if ('kind' in node && 'span' in node) this.expressions.push(node as Expression);
      for (const [key, part] of Object.entries(node) as [string, unknown][])
        if (typeof part === 'object' && part !== null && !NOT_EXPRESSIONS.has(key)) pending.push(part);
    }
    const distance = ({ span }: Expression): number =>
      Math.min(...errors.map(({ start, end }) => Math.abs(span.start - start) + Math.abs(span.end - end)));
    this.expressions.sort((a, b) => distance(a) - distance(b));
    this.calls = this.expressions.filter((node) => isApplication(node, 'prefix'));
    this.operations = this.expressions.filter((node) => isApplication(node, 'infix'));
  }

  text({ start, end }: Span): string {
    return this.module.file.text.slice(start, end);
  }

  /** The code at `span`, after any edits, for a message. The middle of long code is left out. */
  quoted(span: Span, edits: readonly Edit[] = []): string {
    const code = applyEdits(this.module.file, edits, span.start, span.end).replace(/\s*\n\s*/g, ' ');
    const characters = [...code];
    const half = LONGEST_QUOTATION / 2;
    if (characters.length <= LONGEST_QUOTATION) return quote(code);
    return quote(`${characters.slice(0, half).join('')} … ${characters.slice(-half).join('')}`);
  }

  schemeOf(node: Expression): Scheme | undefined {
    if (node.kind !== 'variable') return undefined;
    const { findings, environment } = this.module.typed;
    return findings.schemes.get(node.id) ?? environment.valueScheme(node.id);
  }

  /** The definition of a variable that has no signature, here or at the top level. */
  inferredDefinitionOf(node: Expression): VariableBinding | undefined {
    if (node.kind !== 'variable') return undefined;
    return [...this.definitions, ...this.module.resolved.groups.flatMap(({ bindings }) => bindings)]
      .filter((binding) => binding.kind === 'variable')
      .find(({ binder }) => binder.id === node.id && binder.signature === undefined);
  }

  expressionAt({ start, end }: Span): Expression | undefined {
    return this.expressions.find(({ span }) => span.start === start && span.end === end);
  }

  /** Whether it can be an argument as it stands. */
  isAtom(node: Expression): boolean {
    if (node.kind === 'apply') return node.form === 'sequence' || isParenthesised(node);
    return (
      node.kind === 'select' || (/^[[("'\p{L}\d_]/u.test(this.text(node.span)) && !OPEN_ENDED.has(node.kind))
    );
  }

  asArgument(node: Expression): string {
    return this.isAtom(node) ? this.text(node.span) : `(${this.text(node.span)})`;
  }

  /** The edits that apply a function to an operand. */
  applying(name: string, operand: Expression): Edit[] {
    return this.isAtom(operand)
      ? wrap(operand.span, `${name} `, '').slice(0, 1)
      : wrap(operand.span, `${name} (`, ')');
  }

  chains(): Chain[] {
    const inner = new Set(this.operations.flatMap(({ args }) => args.filter(isBareOperation)));
    return this.operations.filter((node) => !inner.has(node)).map(chainOf);
  }
}

/** The binding with the error, and then those that share an inferred type with it. */
export function* suspectsFor(
  module: CheckedModule,
  error: PlacedError,
  errors: readonly PlacedError[],
): Generator<Suspect> {
  const bindings = module.resolved.groups
    .flatMap((group) => group.bindings)
    .filter(({ span }) => span.file === module.file.path);
  const home = bindings.find((binding) => touches(binding, error.span));
  if (home === undefined) return;
  const learnsFrom = (user: Binding, used: Binding): boolean =>
    bindersOf(used).some(({ id, signature }) => signature === undefined && user.uses.includes(id));
  const neighbours = bindings.filter(
    (other) => other !== home && (learnsFrom(home, other) || learnsFrom(other, home)),
  );
  const spans = errors.map(({ span }) => span);
  for (const binding of [home, ...neighbours]) yield new Suspect(module, binding, spans);
}

const OPEN_ENDED = new Set<Expression['kind']>(['if', 'case', 'let', 'command', 'class', 'forall', 'timed']);

export function isApplication(node: Expression, form: Application['form']): node is Application {
  return node.kind === 'apply' && node.form === form && (form !== 'infix' || node.args.length === 2);
}

/** The span of an expression takes in its parentheses. */
export function isParenthesised(node: Application): boolean {
  return node.span.start < Math.min(node.callee.span.start, node.args[0].span.start);
}

/** The span of a call or an operation without its parentheses. */
export function bareSpan({ form, callee, args }: Application): Span {
  return spanning((form === 'infix' ? args[0] : callee).span, args[args.length - 1].span);
}

function isBareOperation(node: Expression): node is Application {
  return isApplication(node, 'infix') && !isParenthesised(node);
}

function chainOf(root: Application): Chain {
  const operands: Expression[] = [];
  const operators: Expression[] = [];
  const visit = ({ callee, args }: Application): void =>
    args.forEach((side, index) => {
      if (index > 0) operators.push(callee);
      if (isBareOperation(side)) visit(side);
      else operands.push(side);
    });
  visit(root);
  return { span: bareSpan(root), operands, operators };
}

/** Whether a span lies in a binding or in one of its signatures. */
export function touches(binding: Binding, span: Span): boolean {
  return (
    overlaps(binding.span, span) ||
    bindersOf(binding).some(({ signature }) => signature !== undefined && overlaps(signature.span, span))
  );
}
