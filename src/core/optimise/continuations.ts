/**
 * Lets a function drop a lazy list while a loop is still walking it. V8 keeps the variables of every frame
 * alive, so a function that waits for such a loop would keep the whole list. This pass moves what is left to do
 * into a _continuation_: a function that takes the loop's result, and only the variables that are still needed.
 *
 *     f = \n xs -> n + count 0 xs        f = \n xs -> let !result = count 0 xs in rest result n
 *                                        rest = \!result n -> n + result
 *
 * A short walk returns as usual. A long one postpones itself, and then `f` gives up its frame too, and leaves
 * `rest` to the trampoline: see `eval/emit/continuations.ts`.
 */
import { CONS, LIST } from '../../resolve/builtins.js';
import { bind, call, global, isAtom, literal, local } from '../build.js';
import type { NameSupply } from '../names.js';
import { PRIMITIVES, TEXT_READERS } from '../primitives.js';
import {
  bindingsOf,
  forEachChild,
  forEachTail,
  isFunction,
  mapChildren,
  mapDefinition,
  walk,
} from '../traverse.js';
import type { Call, Definition, Expression, Lambda, Let, Name, Program } from '../tree.js';
import { freeVariables, variableOf } from './terms.js';

/** Each continuation is searched again, so this keeps the work linear. In nodes of core. */
const LARGEST_SPLIT = 400;

/** An expression, taken apart at a walk that it waits for. */
interface Split {
  /** Puts what is done before the walk around an expression. */
  readonly before: (inner: Expression) => Expression;
  readonly walk: Expression;
  /** What is done with the walk's result. */
  readonly after: (result: Expression) => Expression;
}

export function splitAtWalks(program: Program, names: NameSupply): Program {
  const splitter = new Splitter(names);
  for (const definition of program.definitions) splitter.define(definition);
  const value = splitter.rewriteEntry(program.entry.value);
  return { ...program, definitions: splitter.definitions, entry: { ...program.entry, value } };
}

class Splitter {
  readonly definitions: Definition[] = [];
  /** The functions that may walk a long list: their arity, and the positions of the arguments that may hold it. */
  private readonly walkers = new Map<string, { arity: number; positions: readonly number[] }>();

  /** The rest is about the current definition. */
  private owner = 'main';
  private origin: Lambda['origin'];
  private group: ReadonlySet<string> = new Set();
  private readonly evaluated = new Set<Name>();
  private readonly aliases = new Map<Name, Name>();
  /** Variables that the emitter treats specially as long as they stay in their function. */
  private readonly pinned = new Set<Name>();
  private readonly inputHolders = new Set<Name>();

  constructor(private readonly names: NameSupply) {}

  define(definition: Definition): void {
    const bindings = bindingsOf(definition);
    if (bindings.some(({ ordered }) => ordered)) return void this.definitions.push(definition);
    this.owner = bindings[0].name;
    this.group = new Set(bindings.map(({ name }) => name));
    const rewritten = mapDefinition(definition, (value) => this.rewriteRoot(value));
    this.definitions.push(rewritten);
    for (const { name, value } of bindingsOf(rewritten).filter(isFunction)) this.noteWalker(name, value);
  }

  rewriteEntry(value: Expression): Expression {
    this.owner = 'main';
    this.group = new Set();
    return this.rewriteRoot(value);
  }

  private rewriteRoot(root: Expression): Expression {
    this.origin = root.kind === 'lambda' ? root.origin : undefined;
    for (const facts of [this.evaluated, this.aliases, this.pinned, this.inputHolders]) facts.clear();
    let mentionsWalker = false;
    walk(root, (node) => {
      if (node.kind === 'global') mentionsWalker ||= this.walkers.has(node.id);
      else if (node.kind === 'let') this.noteBinding(node);
      else if (node.kind === 'letrec') for (const { name } of node.bindings) this.pinned.add(name);
      else if (node.kind === 'lambda') for (const name of node.evaluated ?? []) this.evaluated.add(name);
    });
    return mentionsWalker ? this.tail(root) : root;
  }

  private noteBinding({ name, value, timing }: Let): void {
    if (timing === 'strict') this.evaluated.add(name);
    if (value.kind === 'local') this.aliases.set(name, this.aliases.get(value.name) ?? value.name);
    const primitive = value.kind === 'primitive' ? value.name : '';
    if (TEXT_READERS.has(primitive) || mentions(value, this.inputHolders)) this.inputHolders.add(name);
    if (value.kind === 'lambda' || primitive === 'primGetState' || this.inputHolders.has(name))
      this.pinned.add(name);
  }

  private noteWalker(name: string, { parameters, body }: Lambda): void {
    const matched = new Set<string | undefined>();
    let loops = false;
    let leadsToWalk = false;
    forEachTail(body, (node) => {
      if (node.kind === 'case' && node.alternatives.some(({ tag }) => tag === CONS || tag === LIST))
        matched.add(variableOf(node.scrutinee));
      if (node.kind === 'call' && variableOf(node.callee) === name) loops = true;
      leadsToWalk ||=
        runsEff(node) ||
        this.isWalk(node) ||
        (node.kind === 'let' && this.isWalk(node.value) && this.continues(node));
    });
    const positions = parameters.flatMap((each, at) =>
      leadsToWalk || (loops && matched.has(each)) ? [at] : [],
    );
    if (positions.length > 0) this.walkers.set(name, { arity: parameters.length, positions });
  }

  private continues({ name, body }: Let): boolean {
    return body.kind === 'call' && body.args.length > 0 && variableOf(body.args[0]) === name;
  }

  private isWalk(node: Expression): node is Call {
    return (
      node.kind === 'call' && this.walkers.get(variableOf(node.callee) ?? '')?.arity === node.args.length
    );
  }

  /** Rewrites an expression whose value its frame returns. */
  private tail(node: Expression): Expression {
    const split = node.kind === 'call' ? undefined : this.splitOf(node, true);
    const continued = split && isSmall(node) && this.continued(split);
    if (continued) return continued;
    if (node.kind === 'let') {
      const value = node.timing === 'strict' ? this.inner(node.value) : this.tail(node.value);
      return { ...node, value, body: this.tail(node.body) };
    }
    if (node.kind === 'letrec') return { ...node, body: this.tail(node.body) };
    if (node.kind === 'join') return mapChildren(node, (child) => this.tail(child));
    if (node.kind !== 'case') return this.inner(node);
    return mapChildren(node, (child) => (child === node.scrutinee ? this.inner(child) : this.tail(child)));
  }

  /** Rewrites the lambdas and the delayed work inside an expression, since each has a frame of its own. */
  private inner(node: Expression): Expression {
    if (node.kind === 'letrec') return { ...node, body: this.inner(node.body) };
    return mapChildren(node, (child) => (hasOwnFrame(child, node) ? this.tail(child) : this.inner(child)));
  }

  /** Finds the first walk that `node` waits for. At the root, that is not one in a branch or in a `let`'s body. */
  private splitOf(node: Expression, isRoot = false): Split | undefined {
    const whole: Split = { before: (inner) => inner, walk: node, after: (result) => result };
    if (this.isWalk(node)) return whole;
    if (node.kind === 'let') {
      const inValue = node.timing === 'strict' && this.splitOf(node.value);
      if (inValue) return { ...inValue, after: (result) => ({ ...node, value: inValue.after(result) }) };
      const inBody = isRoot ? undefined : this.splitOf(node.body);
      return inBody && { ...inBody, before: (inner) => ({ ...node, body: inBody.before(inner) }) };
    }
    if (node.kind === 'case') {
      const first = this.splitOf(node.scrutinee);
      if (first) return { ...first, after: (result) => ({ ...node, scrutinee: first.after(result) }) };
      const branches = [
        ...node.alternatives.map(({ body }) => body),
        ...(node.fallback ? [node.fallback] : []),
      ];
      return !isRoot && branches.some((branch) => this.splitOf(branch)) ? whole : undefined;
    }
    if (node.kind === 'join')
      return !isRoot && (this.splitOf(node.body) ?? this.splitOf(node.target)) ? whole : undefined;
    if (node.kind !== 'primitive') return undefined;

    const { passed, isEffect } = PRIMITIVES[node.name];
    if (isEffect) return undefined;
    for (const [at, operand] of node.args.entries()) {
      if (passed.includes(at)) break;
      const split = this.splitOf(operand);
      if (!split) continue;
      const earlier = node.args.slice(0, at).map((value) => ({ value, name: this.names.fresh('operand') }));
      for (const { name } of earlier) this.evaluated.add(name);
      const operands = earlier.map(({ name }) => local(name));
      return {
        before: (inner) =>
          earlier.reduceRight((body, each) => lookInto(each.name, each.value, body), split.before(inner)),
        walk: split.walk,
        after: (result) => ({
          ...node,
          args: [...operands, split.after(result), ...node.args.slice(at + 1)],
        }),
      };
    }
    return undefined;
  }

  /** The walk followed by a call of its continuation, unless that would free nothing or is not possible. */
  private continued({ before, walk, after }: Split): Expression | undefined {
    const result = this.names.fresh('result');
    const rest = after(local(result));
    const needed = [...freeVariables(rest)].filter((name) => name !== result);
    // The result of a walk over input may hold that input, which the emitter can release only in this function.
    if (mentions(walk, this.inputHolders) || !this.canMove(rest)) return undefined;
    if (this.isWalk(walk) ? !this.dropsList(walk, needed) : !this.canMove(walk)) return undefined;

    const walking = this.isWalk(walk) ? this.inner(walk) : this.outline([...freeVariables(walk)], walk);
    this.evaluated.add(result);
    const continuing = this.outline([result, ...needed], rest, true);
    return before(bind('strict', result, walking, continuing));
  }

  /** Whether a walk is given something that nothing needs afterwards. */
  private dropsList({ callee, args }: Call, needed: readonly Name[]): boolean {
    const original = (name: Name): Name => this.aliases.get(name) ?? name;
    const kept = new Set(needed.map(original));
    return this.walkers.get(variableOf(callee)!)!.positions.some((at) => {
      const argument = args[at];
      return argument.kind === 'local' ? !kept.has(original(argument.name)) : !isAtom(argument);
    });
  }

  /** A loop must stay a loop, and recursion must take no more frames than it did. */
  private canMove(root: Expression): boolean {
    const labels = new Set<Name>();
    let canMove = [...freeVariables(root)].every((name) => !this.pinned.has(name));
    walk(root, (node) => {
      if (node.kind === 'join') labels.add(node.label);
      else if (node.kind === 'jump') canMove &&= labels.has(node.label);
      else if (node.kind === 'global') canMove &&= !this.group.has(node.id);
    });
    return canMove;
  }

  /** Makes `body` a top-level function of these variables, and gives the call of it. */
  private outline(variables: readonly Name[], body: Expression, isContinuation?: true): Expression {
    const name = this.names.global(this.owner);
    const parameters = variables.length > 0 ? variables : [this.names.fresh('_')];
    const evaluated = parameters.filter((each) => this.evaluated.has(each));
    const value: Lambda = {
      kind: 'lambda',
      parameters,
      evaluated,
      body: this.tail(body),
      origin: this.origin,
      isContinuation,
    };
    this.definitions.push({ kind: 'single', timing: 'lazy', name, value });
    return call(global(name), variables.length > 0 ? variables.map(local) : [literal(0)]);
  }
}

/** A computation in `Eff` may walk any list that it was built from. */
function runsEff(node: Expression): boolean {
  return node.kind === 'call' && node.callee.kind === 'primitive' && node.callee.name === 'primEffRunner';
}

function hasOwnFrame(child: Expression, parent: Expression): boolean {
  if (parent.kind === 'let') return child === parent.value && parent.timing === 'lazy';
  if (parent.kind === 'primitive') return PRIMITIVES[parent.name].passed.includes(parent.args.indexOf(child));
  return ['lambda', 'call', 'construct', 'list', 'struct'].includes(parent.kind);
}

function lookInto(name: Name, value: Expression, body: Expression): Expression {
  return bind('strict', name, value, {
    kind: 'case',
    scrutinee: local(name),
    alternatives: [],
    fallback: body,
  });
}

function mentions(root: Expression, variables: ReadonlySet<Name>): boolean {
  return variables.size > 0 && [...freeVariables(root)].some((name) => variables.has(name));
}

function isSmall(root: Expression): boolean {
  let size = 0;
  const count = (node: Expression): void => {
    if (++size <= LARGEST_SPLIT) forEachChild(node, count);
  };
  count(root);
  return size <= LARGEST_SPLIT;
}
