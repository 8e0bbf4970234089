/**
 * The simplifier: inlining and the many small rewrites that it opens the way for, in one walk
 * (Peyton Jones and Marlow, "Secrets of the Glasgow Haskell Compiler inliner", 2002).
 *
 *     let f = \m -> case m of Just x -> x + 1 in f (Just 2)        3
 *
 * It reads *input* terms, each with the frame that says what its variables stand for, and makes *output*
 * terms with new names. Work is never repeated, and no two evaluations ever change places.
 */
import { call, FALSE, isAtom, lambda, literal, local, select, TRUE } from '../build.js';
import type { NameSupply } from '../names.js';
import { PRIMITIVES } from '../primitives.js';
import { mapBinding, mapChildren } from '../traverse.js';
import type { Call, Expression, Join, Lambda, Let, LetRec, Mode, Name, Primitive, Select } from '../tree.js';
import { Knowledge, type KnownFunction } from './knowledge.js';
import { occurrences, type Uses } from './occurrences.js';
import { bindInput, bindOutput, bindParameters } from './simplify-bindings.js';
import { simplifyCase, simplifyJoin, simplifyJump } from './simplify-control.js';
import { alwaysFails } from './terms.js';

/** Sizes of function bodies: one this small is always inlined, and one this large if an argument is known. */
const SMALL = 10;
const LARGE = 90;
const DEEPEST_INLINING = 16;

/** One reading of an input term. Its binders are all different, so it needs no nested scopes. */
export class Frame {
  readonly values = new Map<Name, Input>();
  /** A label's new name, or its join point if that is to be put in place of the jump. */
  readonly labels = new Map<Name, Name | Join>();

  constructor(
    readonly uses: Uses,
    /** How many inlined calls enclose it. */
    readonly depth: number,
  ) {}
}

export interface Input {
  readonly node: Expression;
  readonly frame: Frame;
}

const OUTPUT = new Frame(new Map(), 0);

/** An atom of the output reads as itself. */
export function asInput(atom: Expression): Input {
  return { node: atom, frame: OUTPUT };
}

export class Simplifier {
  readonly knowledge: Knowledge;
  /** Set by each rewrite that may open the way for another. */
  progressed = false;
  /** How much more code inlining may add to the current definition. */
  allowance = 0;

  constructor(
    readonly names: NameSupply,
    readonly mode: Mode,
  ) {
    this.knowledge = new Knowledge(mode);
  }

  run(node: Expression): Expression {
    return this.simplify(node, new Frame(occurrences(node), 0));
  }

  /** Simplifies `node` applied to `args`. */
  simplify(node: Expression, frame: Frame, args: readonly Input[] = []): Expression {
    switch (node.kind) {
      case 'local': {
        const value = frame.values.get(node.name);
        return value ? this.simplify(value.node, value.frame, args) : this.variable(node, args, frame);
      }
      case 'global':
        return this.variable(node, args, frame);
      case 'lambda':
        return args.length === 0 ? this.lambda(node, frame) : this.beta(node, frame, args);
      case 'jump':
        return simplifyJump(this, node, frame, args);
    }
    if (args.length > 0 && !this.mayEnter(node, args)) return this.applied(this.simplify(node, frame), args);
    switch (node.kind) {
      case 'call':
        return this.call(node, frame, args);
      case 'let':
        return this.let(node, frame, args);
      case 'letrec':
        return this.letrec(node, frame, args);
      case 'case':
        return simplifyCase(this, node, frame, args);
      case 'join':
        return simplifyJoin(this, node, frame, args);
      case 'select':
        return this.applied(this.select(node, frame), args);
      default: {
        const simple = mapChildren(node, (child) => this.simplify(child, frame));
        return this.applied(simple.kind === 'primitive' ? foldConstants(simple) : simple, args);
      }
    }
  }

  /** Gives an input binder its name in the output. */
  rename(name: Name, frame: Frame): Name {
    const renamed = this.names.like(name);
    frame.values.set(name, asInput(local(renamed)));
    return renamed;
  }

  /** What an input stands for, past its variables. */
  resolve(input: Input): Input {
    const value = input.node.kind === 'local' ? input.frame.values.get(input.node.name) : undefined;
    return value ? this.resolve(value) : input;
  }

  /** Arguments may follow a callee into its branches only if they can be repeated. */
  private mayEnter(node: Expression, args: readonly Input[]): boolean {
    return (
      (node.kind !== 'case' && node.kind !== 'join') || args.every((each) => isAtom(this.resolve(each).node))
    );
  }

  private call(node: Call, frame: Frame, later: readonly Input[]): Expression {
    return this.simplify(node.callee, frame, [
      ...node.args.map((argument) => ({ node: argument, frame })),
      ...later,
    ]);
  }

  private applied(callee: Expression, args: readonly Input[]): Expression {
    if (alwaysFails(callee)) return callee;
    return call(
      callee,
      args.map(({ node, frame }) => this.simplify(node, frame)),
    );
  }

  private variable(node: Expression, args: readonly Input[], frame: Frame): Expression {
    const known = args.length > 0 ? this.knowledge.functionOf(node) : undefined;
    if (!known) {
      const data = node.kind === 'global' ? this.knowledge.dataOf(node) : undefined;
      return data && isAtom(data) ? data : this.applied(node, args);
    }
    const { parameters, body } = known.lambda;
    if (args.length < parameters.length) return this.partial(node, parameters.slice(args.length), args);
    if (body.kind === 'primitive' && args.length === parameters.length && forwards(parameters, body)) {
      return foldConstants({
        ...body,
        args: args.map((argument) => this.simplify(argument.node, argument.frame)),
      });
    }
    const depth = frame.depth + 1;
    if (depth > DEEPEST_INLINING || !this.isWorthInlining(known, args)) return this.applied(node, args);
    this.allowance -= known.measures.size;
    return this.beta(known.lambda, new Frame(known.measures.uses, depth), args);
  }

  private isWorthInlining(known: KnownFunction, args: readonly Input[]): boolean {
    if (known.isRecursive) return false;
    const { size, examined } = known.measures;
    if (size > LARGE || this.allowance < size) return false;
    return (
      size <= SMALL ||
      known.lambda.parameters.some((name, at) => examined.has(name) && this.isKnown(args[at]))
    );
  }

  /** Whether the callee could use an argument without looking at it at run time. */
  private isKnown(argument: Input): boolean {
    const { node, frame } = this.resolve(argument);
    if (node.kind === 'lambda' || this.knowledge.functionOf(node)) return true;
    if (node.kind !== 'call')
      return node.kind === 'struct' || (node.kind === 'construct' && node.args.length > 0);
    const callee = this.knowledge.functionOf(this.resolve({ node: node.callee, frame }).node);
    return callee !== undefined && node.args.length < callee.lambda.parameters.length;
  }

  /** A partial application becomes a lambda around a full one, which is direct and may be inlined. */
  private partial(callee: Expression, missing: readonly Name[], args: readonly Input[]): Expression {
    this.progressed = true;
    return this.withAtoms(args, (atoms) => {
      const parameters = missing.map((name) => this.names.like(name));
      return lambda(parameters, call(callee, [...atoms, ...parameters.map(local)]));
    });
  }

  private withAtoms(args: readonly Input[], use: (atoms: Expression[]) => Expression): Expression {
    const atoms: Expression[] = [];
    const next = (): Expression => {
      if (atoms.length === args.length) return use(atoms);
      const { node, frame } = args[atoms.length];
      return bindOutput(this, { name: 'x~', timing: this.mode }, this.simplify(node, frame), (atom) => {
        atoms.push(atom);
        return next();
      });
    };
    return next();
  }

  private beta(node: Lambda, frame: Frame, args: readonly Input[]): Expression {
    this.progressed = true;
    const { parameters, body } = node;
    if (args.length < parameters.length) {
      // The other parameters stay, so the body may now run many times for one binding of these.
      return this.withAtoms(args, (atoms) => {
        atoms.forEach((atom, at) => frame.values.set(parameters[at], asInput(atom)));
        return this.lambda({ ...node, parameters: parameters.slice(args.length) }, frame);
      });
    }
    return bindParameters(this, parameters, frame, args, () =>
      this.simplify(body, frame, args.slice(parameters.length)),
    );
  }

  private lambda(node: Lambda, frame: Frame): Expression {
    const parameters = node.parameters.map((name) => this.rename(name, frame));
    const body = this.simplify(node.body, frame);
    if (body.kind !== 'lambda') return { kind: 'lambda', parameters, body, origin: node.origin };
    this.progressed = true;
    return { ...body, parameters: [...parameters, ...body.parameters], origin: node.origin ?? body.origin };
  }

  private let(node: Let, frame: Frame, args: readonly Input[]): Expression {
    const { name, timing, value, body } = node;
    if (timing === 'strict' && frame.uses.get(name)?.count === 1 && startsWith(body, name)) {
      frame.values.set(name, { node: value, frame });
      return this.simplify(body, frame, args);
    }
    return bindInput(this, node, frame, { node: value, frame }, () => this.simplify(body, frame, args));
  }

  private letrec({ bindings, body }: LetRec, frame: Frame, args: readonly Input[]): Expression {
    if (!bindings.some(({ name, ordered }) => ordered || frame.uses.has(name)))
      return this.simplify(body, frame, args);
    const renamed = bindings.map((binding) => ({ ...binding, name: this.rename(binding.name, frame) }));
    for (const binding of renamed) this.knowledge.learnRecursive(binding);
    const simplified = renamed.map((binding) => mapBinding(binding, (value) => this.simplify(value, frame)));
    return { kind: 'letrec', bindings: simplified, body: this.simplify(body, frame, args) };
  }

  private select(node: Select, frame: Frame): Expression {
    const struct = this.simplify(node.struct, frame);
    const known = isAtom(struct) ? this.knowledge.dataOf(struct) : undefined;
    // Behind a type test that will fail, the struct may be of a type that lacks the field.
    const field = known?.kind === 'struct' && known.fields.find(({ selector }) => selector === node.selector);
    if (!field) return select(struct, node.selector);
    this.progressed = true;
    return field.value;
  }
}

/** Whether evaluating the variable is the first thing that `node` does. */
function startsWith(node: Expression, name: Name): boolean {
  if (node.kind === 'case') return startsWith(node.scrutinee, name);
  if (node.kind === 'join') return startsWith(node.body, name);
  if (node.kind === 'call') return startsWith(node.callee, name);
  return node.kind === 'local' && node.name === name;
}

/** Whether a function only hands its parameters, in order, to a primitive. */
function forwards(parameters: readonly Name[], body: Primitive): boolean {
  if (body.site || body.args.length !== parameters.length) return false;
  return body.args.every((operand, at) => operand.kind === 'local' && operand.name === parameters[at]);
}

/** Works out a primitive whose operands are all literals. */
function foldConstants(node: Primitive): Expression {
  const { fold } = PRIMITIVES[node.name];
  if (!fold || !node.args.every((operand) => operand.kind === 'literal')) return node;
  const result = fold(...node.args.map(({ value }) => value));
  return typeof result === 'number' ? literal(result) : result ? TRUE : FALSE;
}
