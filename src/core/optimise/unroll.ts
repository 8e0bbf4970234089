/**
 * Loop unrolling. A function that only takes apart a short written list is run over it at compile time, so the
 * list is never made, and strictness analysis sees each element.
 *
 *     sum [a, f b]        let x = a in let y = f b in 0 + x + y
 *
 * Nested loops are unrolled together, as in `sum [f x y | x <- [-1, 1], y <- [-1, 1]]`. A call is rewritten only if no part of the list is left over.
 */
import { CONS, LIST } from '../../resolve/builtins.js';
import { bind, literal, local } from '../build.js';
import type { NameSupply } from '../names.js';
import { bindingsOf, isFunction, mapChildren, mapDefinition, walk } from '../traverse.js';
import type { Call, Case, Expression, Lambda, Let, Mode, Name, Program } from '../tree.js';
import { inline } from './inline.js';
import { calleeOf, isCons, isLoop, type Functions } from './list-loops.js';
import { prune } from './prune.js';
import { contains, copy, mapTails, sizeOf, tailsOf, variableOf } from './terms.js';

const MOST_ELEMENTS = 8;
/** How much code one call may become, and how much the pass may copy in all. */
const LARGEST_EXPANSION = 500;
/** More code makes a larger frame, so a recursive function gets less. */
const LARGEST_IN_RECURSION = 80;
const BUDGET = 4000;

export function unrollLists(program: Program, names: NameSupply): Program {
  const bindings = program.definitions.flatMap(bindingsOf);
  const functions = new Map(bindings.filter(isFunction).map(({ name, value }) => [name, value]));
  const unroller = new Unroller(functions, names, program.mode);
  const definitions = program.definitions.map((definition) => {
    const isRecursive = definition.kind === 'group' && !definition.bindings.every(isLoop);
    const largest = isRecursive ? LARGEST_IN_RECURSION : LARGEST_EXPANSION;
    return mapDefinition(definition, (value) => unroller.value(value, largest));
  });
  const entry = { ...program.entry, value: unroller.value(program.entry.value, LARGEST_EXPANSION) };
  if (unroller.unrolled === 0) return program;
  const unchanged = new Set(bindings.map(({ value }) => value));
  return prune(inline(prune({ ...program, definitions, entry }), names, unchanged));
}

class Unroller {
  /** How many calls have been unrolled so far. */
  unrolled = 0;
  /** The variables that hold a written list or a tail of one, with its elements as atoms. */
  private readonly lists = new Map<Name, readonly Expression[]>();
  private budget = BUDGET;
  /** How much more the call being unrolled may grow. */
  private room = 0;
  private largest = 0;

  constructor(
    private readonly functions: Functions,
    private readonly names: NameSupply,
    private readonly mode: Mode,
  ) {}

  /** Gives `root` itself if there is nothing to unroll in it. */
  value(root: Expression, largest: number): Expression {
    this.largest = largest;
    const before = this.unrolled;
    this.lists.clear();
    const rewritten = this.rewrite(root);
    return this.unrolled === before ? root : rewritten;
  }

  private readonly rewrite = (node: Expression): Expression => {
    if (node.kind === 'let' && (node.timing === 'strict' || this.mode === 'lazy')) return this.let(node);
    const simple = mapChildren(node, this.rewrite);
    return (simple.kind === 'call' && this.call(simple)) || simple;
  };

  private let(node: Let): Expression {
    const value = this.rewrite(node.value);
    const elements = elementsOf(value);
    if (!elements) return { ...node, value, body: this.rewrite(node.body) };
    const before = this.unrolled;
    const { atoms, enclose } = this.named(elements);
    this.lists.set(node.name, atoms);
    const body = this.rewrite(node.body);
    if (this.unrolled === before || value.kind !== 'list') return { ...node, value, body };
    return enclose({ ...node, value: { kind: 'list', elements: atoms }, body });
  }

  private call(node: Call): Expression | undefined {
    if (this.budget <= 0 || !node.args.some(this.elementsIn)) return undefined;
    this.room = this.largest;
    const expanded = this.expand(node);
    this.budget -= this.largest - this.room;
    if (!expanded) return undefined;
    const inScope = this.listsIn(node);
    if ([...this.listsIn(expanded)].some((name) => !inScope.has(name))) return undefined;
    this.unrolled++;
    return expanded;
  }

  /** The body of the callee in place of a call, with the first list that it examines taken apart. */
  private expand(node: Call): Expression | undefined {
    const callee = this.functions.get(calleeOf(this.functions, node) ?? '');
    const position = callee?.parameters.findIndex(
      (_, at) => this.elementsIn(node.args[at]) && examines(callee, at),
    );
    if (!callee || position === undefined || position < 0) return undefined;
    const size = sizeOf(callee);
    if (size > this.room || this.mayBeBlamed(callee)) return undefined;
    this.room -= size;

    // An inner loop carries what is left of the outer loop's list.
    const isCarried = (at: number): boolean => at !== position && this.listIn(node.args[at]) !== undefined;
    const carried = new Map(
      callee.parameters.flatMap((name, at) => (isCarried(at) ? [[name, node.args[at]]] : [])),
    );
    const { parameters, body } = copy(this.names, callee, carried);
    const { atoms, enclose } = this.named(this.elementsIn(node.args[position])!);
    this.lists.set(parameters[position], atoms);
    return parameters.reduceRight(
      (inside, name, at) => {
        if (at === position) return enclose(inside);
        return isCarried(at) ? inside : bind(this.mode, name, node.args[at], inside);
      },
      this.expandCalls(this.joinTurns(this.reduce(body), parameters)),
    );
  }

  /** In strict mode an endless list is reported at the user's function that asked for it, so that needs its frame. */
  private mayBeBlamed({ origin, body }: Lambda): boolean {
    const buildsList = (node: Expression): boolean => {
      const callee = this.functions.get(calleeOf(this.functions, node) ?? '');
      return callee !== undefined && tailsOf(callee.body).some(isCons);
    };
    return this.mode === 'strict' && origin !== undefined && contains(body, buildsList);
  }

  private readonly expandCalls = (node: Expression): Expression => {
    const simple = mapChildren(node, this.expandCalls);
    return (simple.kind === 'call' && this.expand(simple)) || simple;
  };

  /** Where several branches go on to the next turn, they jump to one call of it, so that it is unrolled only once. */
  private joinTurns(body: Expression, inScope: readonly Name[]): Expression {
    const turns = tailsOf(body).filter(
      (tail): tail is Call => tail.kind === 'call' && tail.args.some(this.listIn),
    );
    const [first] = turns;
    const id = turns.length > 1 ? calleeOf(this.functions, first) : undefined;
    if (id === undefined || turns.some((turn) => calleeOf(this.functions, turn) !== id)) return body;

    const isFixed = first.args.map((argument, at) => {
      const name = variableOf(argument) ?? '';
      const isVisible = inScope.includes(name) || this.lists.has(name);
      return isVisible && turns.every(({ args }) => variableOf(args[at]) === name);
    });
    const varying = <Item>(items: readonly Item[]): Item[] => items.filter((_, at) => !isFixed[at]);
    const label = this.names.fresh('next');
    const parameters = this.functions.get(id)!.parameters.map((name) => this.names.like(name));
    return {
      kind: 'join',
      label,
      parameters: varying(parameters),
      target: { ...first, args: first.args.map((each, at) => (isFixed[at] ? each : local(parameters[at]))) },
      body: mapTails(body, (tail) =>
        tail.kind === 'call' && turns.includes(tail)
          ? { kind: 'jump', label, args: varying(tail.args) }
          : tail,
      ),
    };
  }

  /** Takes apart the known lists in a copied body. */
  private readonly reduce = (node: Expression): Expression => {
    const elements = node.kind === 'case' && this.listIn(node.scrutinee);
    return elements ? this.choose(node, elements) : mapChildren(node, this.reduce);
  };

  private choose(node: Case, elements: readonly Expression[]): Expression {
    const alternative = node.alternatives.find(({ tag }) => tag === (elements.length > 0 ? CONS : LIST));
    if (!alternative) return node.fallback ? this.reduce(node.fallback) : node;
    if (elements.length === 0) return this.reduce(alternative.body);
    const [head, rest] = alternative.fields;
    this.lists.set(rest, elements.slice(1));
    return bind(this.mode, head, elements[0], this.reduce(alternative.body));
  }

  /** An atom for each element, and the bindings that make them, in order. */
  private named(elements: readonly Expression[]): {
    atoms: Expression[];
    enclose: (body: Expression) => Expression;
  } {
    const names = elements.map((each) => (each.kind === 'literal' ? undefined : this.names.fresh('element')));
    return {
      atoms: names.map((name, at) => (name ? local(name) : elements[at])),
      enclose: (body) =>
        names.reduceRight(
          (inside, name, at) => (name ? bind(this.mode, name, elements[at], inside) : inside),
          body,
        ),
    };
  }

  private readonly listIn = (node: Expression): readonly Expression[] | undefined =>
    node.kind === 'local' ? this.lists.get(node.name) : undefined;

  private readonly elementsIn = (node: Expression): readonly Expression[] | undefined =>
    elementsOf(node) ?? this.listIn(node);

  private listsIn(root: Expression): Set<Name> {
    const found = new Set<Name>();
    walk(root, (node) => {
      if (node.kind === 'local' && this.lists.has(node.name)) found.add(node.name);
    });
    return found;
  }
}

function elementsOf(node: Expression): readonly Expression[] | undefined {
  if (node.kind === 'list') return node.elements.length <= MOST_ELEMENTS ? node.elements : undefined;
  if (node.kind !== 'string' || node.value.length > MOST_ELEMENTS) return undefined;
  return Array.from(node.value, (character) => literal(character.codePointAt(0)!));
}

/** Whether a function takes a parameter apart. One that builds a list would only trade one for another. */
function examines({ parameters, body }: Lambda, position: number): boolean {
  let isExamined = false;
  walk(body, (node) => {
    isExamined ||=
      node.kind === 'case' && node.scrutinee.kind === 'local' && node.scrutinee.name === parameters[position];
  });
  return isExamined && !tailsOf(body).some(isCons);
}
