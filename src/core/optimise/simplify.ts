/**
 * The simplifier: inlining and the many small rewrites that it opens the way for, in one walk
 * (Peyton Jones and Marlow, "Secrets of the Glasgow Haskell Compiler inliner", 2002).
 *
 *     let f = \m -> case m of Just x -> x + 1 in f (Just 2)        3
 *
 * It reads *input* terms, each with the substitution that says what its variables stand for, and makes *output*
 * terms with new names. Work is never repeated, and no two evaluations ever change places.
 */
import { call, FALSE, isAtom, lambda, literal, local, select, TRUE } from '../build.js';
import type { NameSupply } from '../names.js';
import { PRIMITIVES } from '../primitives.js';
import { mapBinding, mapChildren } from '../traverse.js';
import type { Call, Expression, Join, Lambda, Let, LetRec, Mode, Name, Primitive, Select } from '../tree.js';
import { Knowledge, type KnownFunction } from './knowledge.js';
import { occurrences, type Occurrences } from './occurrences.js';
import { bindInput, bindOutput, bindParameters } from './simplify-bindings.js';
import { simplifyCase, simplifyJoin, simplifyJump } from './simplify-control.js';
import { alwaysFails } from './terms.js';

/** Sizes of function bodies: one this small is always inlined, and one this large if an argument is known. */
const SMALL = 10;
const LARGE = 90;
const DEEPEST_INLINING = 16;

/**
 * What the variables of an input term stand for. Each inlined copy of a function gets a new one. The binders of a
 * term are all different, so one flat table serves for all its scopes.
 */
export class Substitution {
  readonly values = new Map<Name, Input>();
  /** A label's new name, or its join point if that is to be put in place of the jump. */
  readonly labels = new Map<Name, Name | Join>();

  constructor(
    readonly uses: Occurrences,
    /** How many inlined calls enclose it. */
    readonly depth: number,
  ) {}
}

export interface Input {
  readonly node: Expression;
  readonly substitution: Substitution;
}

const EMPTY_SUBSTITUTION = new Substitution(new Map(), 0);

/** Lets an atom that is already simplified be used as input. The empty substitution leaves it as it is. */
export function asInput(atom: Expression): Input {
  return { node: atom, substitution: EMPTY_SUBSTITUTION };
}

export class Simplifier {
  readonly knowledge: Knowledge;
  /** Set by each rewrite that may open the way for another. */
  progressed = false;
  /** How much more code inlining may add to the current definition. */
  inliningBudget = 0;

  constructor(
    readonly names: NameSupply,
    readonly mode: Mode,
  ) {
    this.knowledge = new Knowledge(mode);
  }

  run(node: Expression): Expression {
    return this.simplify(node, new Substitution(occurrences(node), 0));
  }

  /** Simplifies `node` applied to `args`. */
  simplify(node: Expression, substitution: Substitution, args: readonly Input[] = []): Expression {
    switch (node.kind) {
      case 'local': {
        const value = substitution.values.get(node.name);
        return value
          ? this.simplify(value.node, value.substitution, args)
          : this.variable(node, args, substitution);
      }
      case 'global':
        return this.variable(node, args, substitution);
      case 'lambda':
        return args.length === 0 ? this.lambda(node, substitution) : this.beta(node, substitution, args);
      case 'jump':
        return simplifyJump(this, node, substitution, args);
      case 'call':
        return this.call(node, substitution, args);
      case 'let':
        return this.let(node, substitution, args);
      case 'letrec':
        return this.letrec(node, substitution, args);
      case 'case':
      case 'join':
        if (!this.areRepeatable(args)) return this.applied(this.simplify(node, substitution), args);
        return node.kind === 'case'
          ? simplifyCase(this, node, substitution, args)
          : simplifyJoin(this, node, substitution, args);
      case 'select':
        return this.applied(this.select(node, substitution), args);
      case 'literal':
      case 'string':
      case 'site':
      case 'primitive':
      case 'construct':
      case 'list':
      case 'struct':
      case 'fail': {
        const simple = mapChildren(node, (child) => this.simplify(child, substitution));
        return this.applied(simple.kind === 'primitive' ? foldConstants(simple) : simple, args);
      }
    }
  }

  /** Gives an input binder its name in the output. */
  rename(name: Name, substitution: Substitution): Name {
    const renamed = this.names.like(name);
    substitution.values.set(name, asInput(local(renamed)));
    return renamed;
  }

  /** Follows substituted variables until it reaches the term that they stand for. */
  resolve(input: Input): Input {
    const value = input.node.kind === 'local' ? input.substitution.values.get(input.node.name) : undefined;
    return value ? this.resolve(value) : input;
  }

  /** Arguments may follow a callee into its branches only if they can be repeated. */
  private areRepeatable(args: readonly Input[]): boolean {
    return args.every((each) => isAtom(this.resolve(each).node));
  }

  private call(node: Call, substitution: Substitution, later: readonly Input[]): Expression {
    return this.simplify(node.callee, substitution, [
      ...node.args.map((argument) => ({ node: argument, substitution })),
      ...later,
    ]);
  }

  private applied(callee: Expression, args: readonly Input[]): Expression {
    if (alwaysFails(callee)) return callee;
    return call(
      callee,
      args.map(({ node, substitution }) => this.simplify(node, substitution)),
    );
  }

  private variable(node: Expression, args: readonly Input[], substitution: Substitution): Expression {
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
        args: args.map((argument) => this.simplify(argument.node, argument.substitution)),
      });
    }
    const depth = substitution.depth + 1;
    if (depth > DEEPEST_INLINING || !this.isWorthInlining(known, args)) return this.applied(node, args);
    this.inliningBudget -= known.measures.size;
    return this.beta(known.lambda, new Substitution(known.measures.uses, depth), args);
  }

  private isWorthInlining(known: KnownFunction, args: readonly Input[]): boolean {
    if (known.isRecursive) return false;
    const { size, examined } = known.measures;
    if (size > LARGE || this.inliningBudget < size) return false;
    return (
      size <= SMALL ||
      known.lambda.parameters.some((name, at) => examined.has(name) && this.isKnown(args[at]))
    );
  }

  /** Whether the callee could use an argument without looking at it at run time. */
  private isKnown(argument: Input): boolean {
    const { node, substitution } = this.resolve(argument);
    if (node.kind === 'lambda' || this.knowledge.functionOf(node)) return true;
    if (node.kind !== 'call')
      return node.kind === 'struct' || (node.kind === 'construct' && node.args.length > 0);
    const callee = this.knowledge.functionOf(this.resolve({ node: node.callee, substitution }).node);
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
      const { node, substitution } = args[atoms.length];
      return bindOutput(
        this,
        { name: 'x~', timing: this.mode },
        this.simplify(node, substitution),
        (atom) => {
          atoms.push(atom);
          return next();
        },
      );
    };
    return next();
  }

  private beta(node: Lambda, substitution: Substitution, args: readonly Input[]): Expression {
    this.progressed = true;
    const { parameters, body } = node;
    if (args.length < parameters.length) {
      // The other parameters stay, so the body may now run many times for one binding of these.
      return this.withAtoms(args, (atoms) => {
        atoms.forEach((atom, at) => substitution.values.set(parameters[at], asInput(atom)));
        return this.lambda({ ...node, parameters: parameters.slice(args.length) }, substitution);
      });
    }
    return bindParameters(this, parameters, substitution, args, () =>
      this.simplify(body, substitution, args.slice(parameters.length)),
    );
  }

  private lambda(node: Lambda, substitution: Substitution): Expression {
    const parameters = node.parameters.map((name) => this.rename(name, substitution));
    const body = this.simplify(node.body, substitution);
    if (body.kind !== 'lambda') return { kind: 'lambda', parameters, body, origin: node.origin };
    this.progressed = true;
    return { ...body, parameters: [...parameters, ...body.parameters], origin: node.origin ?? body.origin };
  }

  private let(node: Let, substitution: Substitution, args: readonly Input[]): Expression {
    const { name, timing, value, body } = node;
    if (timing === 'strict' && substitution.uses.get(name)?.count === 1 && startsWith(body, name)) {
      substitution.values.set(name, { node: value, substitution });
      return this.simplify(body, substitution, args);
    }
    return bindInput(this, node, substitution, { node: value, substitution }, () =>
      this.simplify(body, substitution, args),
    );
  }

  private letrec({ bindings, body }: LetRec, substitution: Substitution, args: readonly Input[]): Expression {
    if (!bindings.some(({ name, ordered }) => ordered || substitution.uses.has(name)))
      return this.simplify(body, substitution, args);
    const renamed = bindings.map((binding) => ({
      ...binding,
      name: this.rename(binding.name, substitution),
    }));
    for (const binding of renamed) this.knowledge.learnRecursive(binding);
    const simplified = renamed.map((binding) =>
      mapBinding(binding, (value) => this.simplify(value, substitution)),
    );
    return { kind: 'letrec', bindings: simplified, body: this.simplify(body, substitution, args) };
  }

  private select(node: Select, substitution: Substitution): Expression {
    const struct = this.simplify(node.struct, substitution);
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
  const result = fold(node.args.map(({ value }) => value));
  if (result === undefined) return node;
  return typeof result !== 'boolean' ? literal(result) : result ? TRUE : FALSE;
}
