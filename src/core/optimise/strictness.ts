/**
 * Strictness analysis by backwards abstract interpretation (Mycroft, 1980). Work that is sure to be needed
 * is done at once instead of being delayed, and a function says which parameters its callers evaluate.
 *
 *     sum 0 acc = acc
 *     sum n acc = sum (n - 1) (acc + n)        let !m = n - 1 in let !a = acc + n in sum m a
 */
import { isAtom, bind, call, lambda, local } from '../build.js';
import type { NameSupply } from '../names.js';
import { PRIMITIVES } from '../primitives.js';
import { bindingsOf, isFunction, mapBinding, mapChildren, walkProgram } from '../traverse.js';
import type {
  Binding,
  Call,
  Case,
  Definition,
  Expression,
  Join,
  Lambda,
  Let,
  Name,
  Primitive,
  Program,
} from '../tree.js';
import {
  ANY_ORDER,
  BARRIER,
  type StrictDemand,
  DIVERGES,
  EXACT_ORDER,
  NOTHING,
  type Ordering,
  sameDemand,
  sequence,
} from './demand.js';
import { mayFail, variableOf } from './terms.js';

const MOST_ITERATIONS = 8;

/** What a call of a function, or a jump to a join point, evaluates. */
interface Signature {
  readonly parameters: readonly Name[];
  readonly demand: StrictDemand;
}

type Analysed = readonly [Expression, StrictDemand];

export function evaluateEarly(program: Program, names: NameSupply): Program {
  const analyser = new Analyser(names, orderIsObservable(program) ? EXACT_ORDER : ANY_ORDER);
  const definitions = program.definitions.map((definition) => analyser.definition(definition));
  return {
    ...program,
    definitions,
    entry: { ...program.entry, value: analyser.delayed(program.entry.value) },
  };
}

/** Only the analysis. It gives a way to ask what a top-level function evaluates. */
export function demandsOfFunctions(
  program: Program,
  names: NameSupply,
  order: Ordering,
): (id: string) => StrictDemand {
  const analyser = new Analyser(names, order);
  for (const definition of program.definitions) analyser.definition(definition);
  return (id) => analyser.signatures.get(id)!.demand;
}

/** Whether the program has effects, or any way to fail. */
function orderIsObservable(program: Program): boolean {
  const hasOrder = (bindings: readonly Binding[]): boolean => bindings.some(({ ordered }) => ordered);
  let found = program.entry.kind !== 'text' || hasOrder(program.definitions.flatMap(bindingsOf));
  walkProgram(program, (node) => {
    found ||= mayFail(node) || (node.kind === 'letrec' && hasOrder(node.bindings));
  });
  return found;
}

class Analyser {
  readonly signatures = new Map<string, Signature>();
  /** The variables that are evaluated at the point being analysed. */
  private readonly evaluated = new Set<string>();

  constructor(
    private readonly names: NameSupply,
    private readonly order: Ordering,
  ) {}

  definition(definition: Definition): Definition {
    if (definition.kind === 'group') return { kind: 'group', bindings: this.group(definition.bindings) };
    const { name, value } = definition;
    if (isValue(value)) this.evaluated.add(name);
    return {
      ...definition,
      value: value.kind === 'lambda' ? this.function(name, value) : this.delayed(value),
    };
  }

  readonly delayed = (node: Expression): Expression => this.analyse(node)[0];

  private analyse(node: Expression): Analysed {
    switch (node.kind) {
      case 'local':
      case 'global':
        return this.variable(node, variableOf(node)!);
      case 'call':
        return this.call(node);
      case 'jump':
        return this.enter(this.signatures.get(node.label)!, node.args, (args) => ({ ...node, args }));
      case 'primitive':
        return this.primitive(node);
      case 'select': {
        const [struct, demand] = this.analyse(node.struct);
        return [{ ...node, struct }, sequence(demand, this.order.unknown)];
      }
      case 'let':
        return this.let(node);
      case 'letrec': {
        const bindings = this.group(node.bindings);
        const [body, demand] = this.analyse(node.body);
        return [
          { kind: 'letrec', bindings, body },
          this.without(
            demand,
            bindings.map(({ name }) => name),
          ),
        ];
      }
      case 'case':
        return this.case(node);
      case 'join':
        return this.join(node);
      case 'fail':
        return [node, this.order.failure];
      case 'literal':
      case 'string':
      case 'site':
      case 'lambda':
      case 'construct':
      case 'list':
      case 'struct':
        return [mapChildren(node, this.delayed), NOTHING];
    }
  }

  private variable(node: Expression, name: string): Analysed {
    const signature = this.signatures.get(name);
    if (signature?.demand.names.length) return [this.wrapper(node, signature), NOTHING];
    if (this.evaluated.has(name)) return [node, NOTHING];
    return [node, node.kind === 'local' ? { names: [name], then: 'open' } : this.order.unknown];
  }

  /** A function used as a value gets a wrapper that evaluates its strict arguments, since an unknown call does not. */
  private wrapper(callee: Expression, signature: Signature): Expression {
    const parameters = signature.parameters.map((name) => this.names.like(name));
    return lambda(parameters, this.enter(signature, parameters.map(local), (args) => call(callee, args))[0]);
  }

  private call(node: Call): Analysed {
    const signature = this.signatures.get(variableOf(node.callee) ?? '');
    if (signature && node.args.length >= signature.parameters.length) {
      const [entered, demand] = this.enter(signature, node.args, (args) => call(node.callee, args));
      return [
        entered,
        node.args.length > signature.parameters.length ? sequence(demand, this.order.effect) : demand,
      ];
    }
    const [callee, demand] = this.analyse(node.callee);
    return [call(callee, node.args.map(this.delayed)), sequence(demand, this.order.effect)];
  }

  /** A call or jump that first evaluates the arguments which the callee demands, in the callee's order. */
  private enter(
    { parameters, demand }: Signature,
    args: readonly Expression[],
    build: (args: Expression[]) => Expression,
  ): Analysed {
    const ready = new Map<number, Expression>();
    const steps: [Name, Expression][] = [];
    const lastParameter = demand.names.findLastIndex((name) => parameters.includes(name));
    let total = NOTHING;
    demand.names.forEach((name, index) => {
      const position = parameters.indexOf(name);
      const [value, needs] = this.analyse(args[position] ?? local(name));
      total = sequence(total, needs);
      if (position < 0 && (index > lastParameter || !this.order.matters)) return;
      if (isAtom(value) && needs === NOTHING && value.kind !== 'global')
        return void ready.set(position, value);
      steps.push([this.names.like(name), value]);
      ready.set(position, local(steps[steps.length - 1][0]));
    });
    const entered = build(args.map((argument, position) => ready.get(position) ?? this.delayed(argument)));
    const result = steps.reduceRight((body, [name, value]) => bind('strict', name, value, body), entered);
    return [result, sequence(total, { names: [], then: demand.then })];
  }

  private primitive(node: Primitive): Analysed {
    const { passed } = PRIMITIVES[node.name];
    let total = NOTHING;
    const args = node.args.map((operand, position) => {
      const [value, demand] = this.analyse(operand);
      if (!passed.includes(position)) total = sequence(total, demand);
      return value;
    });
    return [{ ...node, args }, sequence(total, this.ownDemand(node))];
  }

  /** That of what a primitive does once it has its operands. */
  private ownDemand(node: Primitive): StrictDemand {
    const { cheap, alwaysFails, isEffect } = PRIMITIVES[node.name];
    if (cheap || (node.site !== undefined && !mayFail(node))) return NOTHING;
    return alwaysFails ? this.order.failure : isEffect ? this.order.effect : this.order.unknown;
  }

  private let(node: Let): Analysed {
    const { name, timing } = node;
    const [value, needs] =
      node.value.kind === 'lambda' ? [this.function(name, node.value), NOTHING] : this.analyse(node.value);
    if (timing === 'strict' || isValue(value)) {
      const [body, demand] = this.knowing([name, ...needs.names], () => this.analyse(node.body));
      return [{ ...node, value, body }, sequence(needs, demand)];
    }
    const [body, demand] = this.analyse(node.body);
    const position = demand.names.indexOf(name);
    if (position < 0) return [{ ...node, value, body }, demand];

    const earlier = demand.names.slice(0, position);
    const strict = (this.order.matters ? earlier : []).reduceRight(
      (rest, each) => bind('strict', this.names.like(each), local(each), rest),
      bind('strict', name, value, body),
    );
    const later: StrictDemand = { names: demand.names.slice(position + 1), then: demand.then };
    return [strict, sequence(sequence({ names: earlier, then: 'open' }, needs), later)];
  }

  private case(node: Case): Analysed {
    const [scrutinee, first] = this.analyse(node.scrutinee);
    let branches = DIVERGES;
    const branch = (original: Expression, fields: readonly Name[]): Expression => {
      const [body, demand] = this.analyse(original);
      branches = this.order.either(branches, this.without(demand, fields));
      return body;
    };
    return this.knowing(first.names, () => {
      const alternatives = node.alternatives.map((each) => ({
        ...each,
        body: branch(each.body, each.fields),
      }));
      const fallback = node.fallback && branch(node.fallback, []);
      return [{ kind: 'case', scrutinee, alternatives, fallback }, sequence(first, branches)];
    });
  }

  private join(node: Join): Analysed {
    const { label, parameters } = node;
    const [target, onEntry] = this.analyse(node.target);
    this.signatures.set(label, { parameters, demand: onEntry });
    const [body, demand] = this.analyse(node.body);
    return [
      { ...node, target, body, evaluated: parameters.filter((name) => onEntry.names.includes(name)) },
      demand,
    ];
  }

  private function(name: string, node: Lambda): Lambda {
    const { parameters } = node;
    const [body, inside] = this.analyse(node.body);
    const demand = this.order.restrict(inside, (each) => parameters.includes(each));
    this.signatures.set(name, { parameters, demand });
    this.evaluated.add(name);
    return { ...node, body, evaluated: demand.names };
  }

  /** Fixed-point iteration: assumes at first that the functions diverge, and weakens that until nothing changes. */
  private group(bindings: readonly Binding[]): Binding[] {
    const functions = bindings.filter(isFunction);
    const assume = (demandOf: (name: string) => StrictDemand): void => {
      for (const { name, value } of functions)
        this.signatures.set(name, { parameters: value.parameters, demand: demandOf(name) });
    };
    const current = (name: string): StrictDemand => this.signatures.get(name)?.demand ?? DIVERGES;
    for (const { name } of functions) this.evaluated.add(name);
    assume(current);

    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const assumed = functions.map(({ name }) => current(name));
      const analysed = new Map(functions.map(({ name, value }) => [name, this.function(name, value)]));
      if (!functions.every(({ name }, at) => sameDemand(assumed[at], current(name)))) continue;
      if (assumed.some(({ then }) => then === 'diverges')) {
        // They really never return, and their callers must not count on what would come after.
        assume((name) => ({ names: current(name).names, then: 'closed' }));
        continue;
      }
      return bindings.map((each) =>
        analysed.has(each.name)
          ? { name: each.name, value: analysed.get(each.name)! }
          : mapBinding(each, this.delayed),
      );
    }
    assume(() => BARRIER);
    return bindings.map((binding) => mapBinding(binding, this.delayed));
  }

  private without(demand: StrictDemand, bound: readonly Name[]): StrictDemand {
    return bound.length === 0 ? demand : this.order.restrict(demand, (name) => !bound.includes(name));
  }

  private knowing(names: readonly string[], inside: () => Analysed): Analysed {
    const added = names.filter((name) => !this.evaluated.has(name));
    for (const name of added) this.evaluated.add(name);
    const result = inside();
    for (const name of added) this.evaluated.delete(name);
    return result;
  }
}

function isValue({ kind }: Expression): boolean {
  return ['lambda', 'construct', 'struct', 'list', 'literal', 'string'].includes(kind);
}
