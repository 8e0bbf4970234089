/** One quick walk for the code that is worth a trial. Most modules have none, and pay for nothing else. */
import { numbersId, preludeId } from '../../resolve/builtins.js';
import type * as Source from '../../resolve/tree.js';
import { isFunctionBinding } from '../lower/bindings.js';
import type { Span } from '../../source/span.js';
import type { ZeroDivision } from './problems.js';

export interface Suspects {
  /** The top-level groups that hold a recursive value, or one of the following. */
  readonly groups: Set<Source.Group>;
  /** By the offset of the operator. */
  readonly zeroDivisions: Map<number, ZeroDivision>;
  /** Calls that repeat the parameters of their equation, by the offset of the function's name. */
  readonly repeatedCalls: Map<number, Span>;
}

const DIVISIONS = new Set(
  ['div', 'mod', 'quot', 'rem', 'floorDiv', 'floorMod'].flatMap((name) => [numbersId(name), preludeId(name)]),
);

export function findSuspects(module: Source.Module): Suspects {
  const suspects: Suspects = { groups: new Set(), zeroDivisions: new Map(), repeatedCalls: new Map() };
  const equations: { binder: Source.Binder; patterns: readonly Source.Pattern[] }[] = [];
  let topLevel: Source.Group;

  const noteCall = ({ callee, args, span }: Source.Application): void => {
    if (callee.kind !== 'variable') return;
    if (args.length === 2 && isZero(args[1]) && DIVISIONS.has(callee.id)) {
      suspects.zeroDivisions.set(callee.span.start, { operator: callee.name, span });
      suspects.groups.add(topLevel);
    }
    for (const { binder, patterns } of equations) {
      if (binder.id !== callee.id || !allRepeat(patterns, args)) continue;
      suspects.repeatedCalls.set(binder.span.start, span);
      suspects.groups.add(topLevel);
    }
  };

  const visitGroup = ({ isRecursive, bindings }: Source.Group): void => {
    for (const binding of bindings) {
      if (binding.kind === 'named-pattern') continue;
      const isInstance = binding.kind === 'variable' && binding.isInstance;
      if (isRecursive && binding.kind !== 'new' && !isInstance && !isFunctionBinding(binding))
        suspects.groups.add(topLevel);
      if (isRecursive && binding.kind === 'variable' && binding.value.kind === 'function') {
        for (const clause of binding.value.clauses) {
          equations.push({ binder: binding.binder, patterns: clause.patterns });
          visitRightSide(clause);
          equations.pop();
        }
      } else visit(binding.value);
    }
  };

  const visitRightSide = ({ groups, guards }: Source.RightSide<Source.Expression | Source.Block>): void => {
    groups.forEach(visitGroup);
    for (const { qualifiers, body } of guards) {
      qualifiers.forEach(visit);
      visitBody(body);
    }
  };

  const visitBody = (body: Source.Expression | Source.Block): void =>
    'kind' in body ? visit(body) : body.statements.forEach(visit);

  const visit = (node: Source.Expression | Source.Statement | Source.Qualifier): void => {
    switch (node.kind) {
      // The cases are tried in turn, and half of all nodes are these.
      case 'variable':
      case 'constructor':
      case 'literal':
        return;
      case 'apply':
        noteCall(node);
        visit(node.callee);
        return node.args.forEach(visit);
      case 'function':
        return node.clauses.forEach(visitRightSide);
      case 'guarded':
        return visitRightSide(node);
      case 'let':
      case 'bindings':
        node.groups.forEach(visitGroup);
        return 'body' in node ? visit(node.body) : undefined;
      case 'if':
        return [node.condition, node.consequent, node.alternative].forEach(visitBody);
      case 'case':
        visit(node.scrutinee);
        return node.clauses.forEach(visitRightSide);
      case 'tuple':
      case 'list':
        return node.elements.forEach(visit);
      case 'comprehension':
        return [...node.qualifiers, node.element].forEach(visit);
      case 'struct':
        return node.fields.forEach(({ value }) => visit(value));
      case 'struct-update':
        visit(node.target);
        return node.fields.forEach(({ value }) => visit(value));
      case 'select':
        return visit(node.target);
      case 'class':
        node.groups.forEach(visitGroup);
        node.initialisers.forEach(({ value }) => visit(value));
        return visit(node.result);
      case 'command':
        return visitBody(node.body);
      case 'forall':
      case 'loop':
        node.qualifiers.forEach(visit);
        return visitBody(node.body);
      case 'timed':
      case 'send':
        return visit(node.action);
      case 'run':
        return visit(node.command);
      case 'test':
        return visit(node.condition);
      case 'annotated':
      case 'generator':
      case 'assign':
      case 'update':
      case 'result':
        return visit(node.value);
      // A trial does not enter a handler.
      case 'handle':
      case 'type':
      case 'hole':
      case 'state':
      case 'error':
        return;
    }
  };

  for (topLevel of module.groups) visitGroup(topLevel);
  return suspects;
}

function isZero(node: Source.Expression): boolean {
  if (node.kind === 'annotated') return isZero(node.value);
  return node.kind === 'literal' && node.literal.kind === 'int' && node.literal.value === 0n;
}

function allRepeat(patterns: readonly Source.Pattern[], args: readonly Source.Expression[]): boolean {
  return patterns.length === args.length && patterns.every((pattern, at) => repeats(pattern, args[at]));
}

/** Whether an argument may just write out again what a pattern matched. */
function repeats(pattern: Source.Pattern, argument: Source.Expression): boolean {
  if (pattern.kind === 'variable') return argument.kind === 'variable' && argument.id === pattern.id;
  if (pattern.kind === 'and') return repeats(pattern.left, argument) || repeats(pattern.right, argument);
  if (pattern.kind === 'annotated') return repeats(pattern.pattern, argument);
  if (pattern.kind === 'literal')
    return argument.kind === 'literal' && argument.literal.value === pattern.literal.value;
  if (pattern.kind === 'list')
    return argument.kind === 'list' && allRepeat(pattern.elements, argument.elements);
  if (pattern.kind !== 'constructor') return false;
  if (argument.kind === 'tuple' || argument.kind === 'list')
    return allRepeat(pattern.args, argument.elements);
  const [head, args] = argument.kind === 'apply' ? [argument.callee, argument.args] : [argument, []];
  return head.kind === 'constructor' && head.id === pattern.constructor.id && allRepeat(pattern.args, args);
}
