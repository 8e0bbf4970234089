/**
 * Arity raising (after Breitner, "Call Arity", 2014). A function of a monad such as `State`, or a procedure
 * with several equations, returns a function that its caller applies at once. Such a call goes to a copy
 * that takes the further arguments too, so no closure is built and a monadic loop becomes a plain one.
 *
 *     count = \n -> case n of 0 -> State (\s -> …); …        count' = \n s -> case n of 0 -> …; …
 *     case count 9 of State run -> run 0                      count' 9 0
 *
 * Other uses keep the original, so work that is done before the inner lambda stays shared.
 */
import { bind, call, global, isAtom, local, named, select, unpack } from '../build.js';
import type { NameSupply } from '../names.js';
import { bindingsOf, isFunction, mapChildren, mapProgram } from '../traverse.js';
import type { Call, Definition, Expression, Lambda, Name, Program } from '../tree.js';
import { simplifyFully } from './inline.js';
import { liftLambdas } from './lift.js';
import { occurrences, type Occurrences } from './occurrences.js';
import { prune } from './prune.js';
import { Simplifier } from './simplify.js';
import { copy, freeVariables, mapTails, sizeOf, tailsOf, variableOf } from './terms.js';

const MOST_EXTRA_ARGUMENTS = 4;
const LARGEST_COPY = 2000;

/** How the caller gets from a function's result to the function that it applies. */
type Unwrapping =
  { readonly kind: 'itself' } | { readonly kind: 'field' | 'constructor'; readonly id: string };

export function raiseArity(program: Program, names: NameSupply): Program {
  const raiser = new ArityRaiser(program, names);
  const rewritten = mapProgram(program, (value) => raiser.rewrite(value));
  if (raiser.copies.length === 0) return program;
  const extended = { ...rewritten, definitions: [...rewritten.definitions, ...raiser.copies] };
  return prune(liftLambdas(prune(extended), names));
}

class ArityRaiser {
  readonly copies: Definition[] = [];
  private readonly functions = new Map<string, Lambda>();
  private readonly copyIds = new Map<string, string>();
  private simplifier?: Simplifier;

  constructor(
    private readonly program: Program,
    private readonly names: NameSupply,
  ) {
    for (const { name, value } of program.definitions.flatMap(bindingsOf).filter(isFunction)) {
      this.functions.set(name, value);
    }
  }

  rewrite(root: Expression): Expression {
    let uses: Occurrences | undefined;
    const isUsedOnce = (name: Name): boolean => (uses ??= occurrences(root)).get(name)?.count === 1;
    const visit = (original: Expression): Expression => {
      const node = mapChildren(original, visit);
      if (node.kind === 'call') return this.raisedCall(node) ?? node;
      if (node.kind !== 'case' || node.scrutinee.kind !== 'call' || node.fallback) return node;
      const { scrutinee, alternatives } = node;
      const [{ tag, fields, body }] = alternatives;
      if (alternatives.length > 1 || fields.length !== 1 || !isUsedOnce(fields[0])) return node;
      const unwrapping = { kind: 'constructor', id: String(tag) } as const;
      return (
        replaceFirstCall(body, fields[0], (extra) => this.callCopy(scrutinee, unwrapping, extra)) ?? node
      );
    };
    return visit(root);
  }

  /** For `f x s`, where `f` takes only `x`, and for `(f x).run s`. */
  private raisedCall({ callee, args }: Call): Expression | undefined {
    if (callee.kind === 'call') return this.callCopy(callee, { kind: 'itself' }, args);
    if (callee.kind === 'select' && callee.struct.kind === 'call') {
      return this.callCopy(callee.struct, { kind: 'field', id: callee.selector }, args);
    }
    const arity = callee.kind === 'global' ? this.functions.get(callee.id)?.parameters.length : undefined;
    if (arity === undefined || args.length <= arity) return undefined;
    return this.callCopy(
      { kind: 'call', callee, args: args.slice(0, arity) },
      { kind: 'itself' },
      args.slice(arity),
    );
  }

  private callCopy(
    { callee, args }: Call,
    unwrapping: Unwrapping,
    extra: readonly Expression[],
  ): Expression | undefined {
    if (callee.kind !== 'global' || extra.length > MOST_EXTRA_ARGUMENTS) return undefined;
    const original = this.functions.get(callee.id);
    if (original?.parameters.length !== args.length) return undefined;
    // In strict mode the extra arguments would now be evaluated before the function has run.
    if (this.program.mode === 'strict' && !extra.every(isAtom)) return undefined;
    const id = this.copyOf(callee.id, original, unwrapping, extra.length);
    return id === undefined ? undefined : call(global(id), [...args, ...extra]);
  }

  private copyOf(name: string, original: Lambda, unwrapping: Unwrapping, amount: number): string | undefined {
    const key = JSON.stringify([name, unwrapping, amount]);
    if (this.copyIds.has(key) || sizeOf(original) > LARGEST_COPY) return this.copyIds.get(key);
    const id = this.names.global(name);
    this.copyIds.set(key, id);
    const extra = Array.from({ length: amount }, () => this.names.fresh('extra'));
    const body = mapTails(original.body, (tail) => this.applied(tail, unwrapping, extra.map(local)));
    const raised = copy(this.names, { ...original, parameters: [...original.parameters, ...extra], body });
    const simplifier = (this.simplifier ??= this.informedSimplifier());
    const value = this.rewrite(
      simplifyFully(simplifier, this.callBeforeJoining(simplifyFully(simplifier, raised))),
    );
    this.copies.push({ kind: 'single', timing: 'lazy', name: id, value });
    return id;
  }

  /**
   * An `if` among monadic statements chooses a function, which the code after it calls. Each branch can
   * call its own instead: `join j f = … f s … in jump j g` becomes `join j v = … v … in jump j (g s)`.
   */
  private callBeforeJoining(root: Expression): Expression {
    const uses = occurrences(root);
    const pushed = new Map<Name, (callee: Expression) => Expression>();
    const visit = (node: Expression): Expression => {
      if (node.kind === 'jump' && pushed.has(node.label)) return pushed.get(node.label)!(visit(node.args[0]));
      if (node.kind !== 'join' || node.parameters.length !== 1) return mapChildren(node, visit);
      const {
        label,
        target: original,
        parameters: [name],
      } = node;
      const delayed =
        this.program.mode === 'lazy' && uses.get(name)?.count === 1 ? delayedArgument(original, name) : -1;
      if (delayed >= 0 && original.kind === 'call') {
        return named(this.names, 'lazy', visit(original.args[delayed]), (argument) =>
          visit({ ...node, target: { ...original, args: original.args.with(delayed, local(argument)) } }),
        );
      }
      const target = replaceFirstCall(original, name, (args) => {
        if (uses.get(name)?.count !== 1 || endsInCallAfterBindings(original, name)) return undefined;
        const parts = args.flatMap((each) => (each.kind === 'construct' ? each.args : [each]));
        if (!parts.every((each) => isAtom(each) && isVisibleOutside(each, original))) return undefined;
        pushed.set(label, (callee) => {
          // A tail call has to stay one.
          if (original.kind === 'call') return call(callee, args);
          const value = this.names.fresh('result');
          return bind('strict', value, call(callee, args), { kind: 'jump', label, args: [local(value)] });
        });
        return local(name);
      });
      return mapChildren(target ? { ...node, target } : node, visit);
    };
    return visit(root);
  }

  private applied(result: Expression, unwrapping: Unwrapping, args: readonly Expression[]): Expression {
    if (unwrapping.kind !== 'constructor')
      return call(unwrapping.kind === 'field' ? select(result, unwrapping.id) : result, args);
    const inside = this.names.fresh('run');
    return unpack(result, unwrapping.id, [inside], call(local(inside), args));
  }

  private informedSimplifier(): Simplifier {
    const simplifier = new Simplifier(this.names, this.program.mode);
    const { knowledge } = simplifier;
    for (const definition of this.program.definitions) {
      if (definition.kind === 'single')
        knowledge.learn(definition.name, definition.value, definition.timing === 'strict');
      else for (const binding of definition.bindings) knowledge.learnRecursive(binding);
    }
    return simplifier;
  }
}

/** If `node` calls `name`, the position of an argument that must be named before each branch can have it. Else -1. */
function delayedArgument(node: Expression, name: Name): number {
  if (node.kind !== 'call' || variableOf(node.callee) !== name) return -1;
  return node.args.findIndex((each) => !(each.kind === 'construct' ? each.args : [each]).every(isAtom));
}

/** Whether `node` is like `let y = … in name y`. Moving that call out would stop it from being a tail call. */
function endsInCallAfterBindings(node: Expression, name: Name): boolean {
  return (
    node.kind !== 'call' &&
    tailsOf(node).some((tail) => tail.kind === 'call' && variableOf(tail.callee) === name)
  );
}

function isVisibleOutside(atom: Expression, scope: Expression): boolean {
  return atom.kind !== 'local' || freeVariables(scope).has(atom.name);
}

/** `node` with another expression for its call of `name`, if that call is the first thing that it evaluates. */
function replaceFirstCall(
  node: Expression,
  name: Name,
  replace: (args: readonly Expression[]) => Expression | undefined,
): Expression | undefined {
  if (node.kind === 'call')
    return node.callee.kind === 'local' && node.callee.name === name ? replace(node.args) : undefined;
  if (node.kind === 'case') {
    const scrutinee = replaceFirstCall(node.scrutinee, name, replace);
    return scrutinee && { ...node, scrutinee };
  }
  if (node.kind === 'let' && node.timing === 'strict') {
    const value = replaceFirstCall(node.value, name, replace);
    return value && { ...node, value };
  }
  if (node.kind !== 'let' && node.kind !== 'join') return undefined;
  const body = replaceFirstCall(node.body, name, replace);
  return body && { ...node, body };
}
