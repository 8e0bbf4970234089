/** How the simplifier treats `case` and join points (Maurer and others, "Compiling without Continuations", 2017). */
import { isAtom, cons, construct, literal, local, NIL } from '../build.js';
import type { Alternative, Case, Expression, Join, Jump, List, Name } from '../tree.js';
import { isData, type KnownData } from './knowledge.js';
import { bindParameters, floatOut, nameParts } from './simplify-bindings.js';
import { asInput, type Substitution, type Input, type Simplifier } from './simplify.js';
import { alwaysFails, mapTails, tailsOf } from './terms.js';

/** A `case` is pushed into the branches of its scrutinee only if that makes at most this many branches. */
const MOST_BRANCHES = 64;

export function simplifyCase(
  simplifier: Simplifier,
  node: Case,
  substitution: Substitution,
  args: readonly Input[],
): Expression {
  const { knowledge } = simplifier;
  const simplify = (body: Expression): Expression => simplifier.simplify(body, substitution, args);

  const known = (data: KnownData): Expression => {
    simplifier.progressed = true;
    const alternative = alternativeFor(node, data);
    if (!alternative) return simplify(node.fallback!);
    if (data.kind === 'construct')
      alternative.fields.forEach((name, at) => substitution.values.set(name, asInput(data.args[at])));
    return simplify(alternative.body);
  };

  const unknown = (scrutinee: Expression): Case => {
    const alternatives = node.alternatives.map(({ tag, fields, body }) => {
      const renamed = fields.map((name) => simplifier.rename(name, substitution));
      const value = valueMatching(tag, renamed);
      return { tag, fields: renamed, body: knowledge.assuming(scrutinee, value, () => simplify(body)) };
    });
    const fallback =
      node.fallback && knowledge.assuming(scrutinee, undefined, () => simplify(node.fallback!));
    return { kind: 'case', scrutinee, alternatives, fallback };
  };

  const on = (scrutinee: Expression): Expression => {
    if (alwaysFails(scrutinee)) return scrutinee;
    const data = knowledge.dataOf(scrutinee.kind === 'list' ? firstCell(scrutinee) : scrutinee);
    if (data && (node.fallback || alternativeFor(node, data))) return nameParts(simplifier, data, known);
    return floatOut(scrutinee, on) ?? caseOfCase(simplifier, unknown(scrutinee));
  };
  return on(simplifier.simplify(node.scrutinee, substitution));
}

function firstCell({ elements: [first, ...elements] }: List): Expression {
  return cons(first, elements.length > 0 ? { kind: 'list', elements } : NIL);
}

/** The one value that an alternative matches. Zero has none, because a `Float`'s negative zero matches it too. */
function valueMatching(tag: Alternative['tag'], fields: readonly Name[]): KnownData | undefined {
  if (typeof tag === 'string') return construct(tag, fields.map(local));
  return tag === 0 ? undefined : literal(tag);
}

function alternativeFor({ alternatives }: Case, data: KnownData): Alternative | undefined {
  const wanted = data.kind === 'literal' ? data.value : data.id;
  return alternatives.find(({ tag }) => tag === wanted);
}

/**
 * Where branches of the scrutinee end in constructors, they go straight to the right alternative.
 *
 *     case (if a then b else False) of       join yes = X; no = Y in
 *       True -> X; False -> Y                if a then (if b then yes else no) else no
 */
function caseOfCase(simplifier: Simplifier, node: Case): Expression {
  const { scrutinee, alternatives, fallback } = node;
  if (scrutinee.kind !== 'case' && scrutinee.kind !== 'join') return node;
  const tails = tailsOf(scrutinee);
  const isWorthIt =
    tails.length === 1 || tails.some((tail) => tail.kind === 'construct' || tail.kind === 'literal');
  if (!isWorthIt || tails.length * alternatives.length > MOST_BRANCHES) return node;

  simplifier.progressed = true;
  const { names } = simplifier;
  const labels = new Map(alternatives.map((alternative) => [alternative, names.fresh('branch')]));
  const otherwise = names.fresh('otherwise');
  const jump = (label: Name, args: readonly Expression[] = []): Jump => ({ kind: 'jump', label, args });

  let body = mapTails(scrutinee, (tail) => {
    const taken = isData(tail) ? alternativeFor(node, tail) : undefined;
    if (taken) return jump(labels.get(taken)!, tail.kind === 'construct' ? tail.args : []);
    const jumps = alternatives.map((alternative) => {
      const fields = alternative.fields.map((name) => names.like(name));
      return { tag: alternative.tag, fields, body: jump(labels.get(alternative)!, fields.map(local)) };
    });
    return { kind: 'case', scrutinee: tail, alternatives: jumps, fallback: fallback && jump(otherwise) };
  });
  for (const [{ fields, body: target }, label] of labels)
    body = { kind: 'join', label, parameters: fields, target, body };
  return fallback ? { kind: 'join', label: otherwise, parameters: [], target: fallback, body } : body;
}

export function simplifyJoin(
  simplifier: Simplifier,
  node: Join,
  substitution: Substitution,
  args: readonly Input[],
): Expression {
  const isTrivial = node.parameters.length === 0 && isSmallAndClosed(node.target, substitution);
  if (isTrivial || (substitution.uses.get(node.label)?.count ?? 0) <= 1) {
    substitution.labels.set(node.label, node);
    return simplifier.simplify(node.body, substitution, args);
  }
  const label = simplifier.names.like(node.label);
  substitution.labels.set(node.label, label);
  const body = simplifier.simplify(node.body, substitution, args);
  const parameters = node.parameters.map((name) => simplifier.rename(name, substitution));
  return {
    kind: 'join',
    label,
    parameters,
    body,
    target: simplifier.simplify(node.target, substitution, args),
  };
}

/** Whether `node` can be simplified many times over: it is an atom, and stands for nothing bigger. */
function isSmallAndClosed(node: Expression, substitution: Substitution): boolean {
  return isAtom(node) && (node.kind !== 'local' || isAtom(substitution.values.get(node.name)?.node ?? node));
}

export function simplifyJump(
  simplifier: Simplifier,
  node: Jump,
  substitution: Substitution,
  later: readonly Input[],
): Expression {
  const target = substitution.labels.get(node.label)!;
  if (typeof target === 'string') {
    return {
      kind: 'jump',
      label: target,
      args: node.args.map((argument) => simplifier.simplify(argument, substitution)),
    };
  }
  const args = node.args.map((argument) => ({ node: argument, substitution }));
  return bindParameters(simplifier, target.parameters, substitution, args, () =>
    simplifier.simplify(target.target, substitution, later),
  );
}
