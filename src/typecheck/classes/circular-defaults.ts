/**
 * Finds the instances whose default methods could only call each other. Recursion that has a way out is
 * allowed, so what counts is not which methods a default mentions, but which it is certain to call.
 */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { listing, quote } from '../../diagnostics/english.js';
import { preludeId } from '../../resolve/builtins.js';
import { prefixForm } from '../../resolve/messages/phrases.js';
import { defaultMethodsOf } from '../../resolve/parts.js';
import { nameOf, type Id } from '../../resolve/symbols.js';
import type { Application, Expression, RightSide, Struct, Variable } from '../../resolve/tree.js';
import type { Environment } from '../environment.js';
import type { Calls, DefaultMethod } from '../interface.js';
import { somePart } from '../type-operations.js';
import type { SuppliedMethod, TypedModule } from '../typed-tree.js';
import type { Type } from '../types.js';

const NO_CALLS: Calls = { all: [] };
const SHORT_CIRCUITS = new Set(['&&', '||'].map(preludeId));
const APPLIERS = new Set(['@', '$', 'flip']);

/** The module's default methods, with the calls that each makes. */
export function analyseDefaults(typed: TypedModule): DefaultMethod[] {
  return defaultMethodsOf(typed.module).map(({ binder, value, defaultOf: { struct, selector } }) => ({
    id: binder.id,
    classId: struct.id,
    selector: selector.id,
    calls: certainCalls(typed, selector.id, value),
  }));
}

function certainCalls({ environment, findings }: TypedModule, method: Id, body: Expression): Calls {
  const self = findings.dictionaryParameters.get(body)?.[0];

  function ofVariable(variable: Variable, given: number, isArgument: boolean): Calls {
    const evidence = findings.dictionaryArguments.get(variable)?.[0]?.evidence;
    const selector = environment.selectorInfo(variable.id);
    if (!selector || evidence?.kind !== 'instance' || evidence.reference !== self) return NO_CALLS;
    // `stream a = items a ++ stream a` is productive in lazy mode.
    if (isArgument && variable.id === method) return NO_CALLS;
    return given >= arityOf(selector.scheme.type) ? variable.id : NO_CALLS;
  }

  function ofArguments({ callee, args }: Application, given: number): Calls[] {
    if (callee.kind !== 'variable') return [];
    if (SHORT_CIRCUITS.has(callee.id)) return [of(args[0], 0, true)];
    if (APPLIERS.has(callee.name) && given > 0) return args.map((each) => of(each, given, true));
    const type = (findings.schemes.get(callee.id) ?? environment.valueScheme(callee.id))?.type;
    // A combinator such as `<|>` decides for itself which of its operands to run.
    const isCombinator = !type || somePart(type, ({ kind }) => kind === 'applied');
    return isCombinator ? [] : args.map((each) => of(each, 0, true));
  }

  /** `given` is the number of arguments that `node` is applied to. */
  function of(node: Expression, given: number, isArgument: boolean): Calls {
    const branch = (each: Expression): Calls => of(each, given, isArgument);
    const oneOf = (sides: readonly RightSide[]): Calls => ({
      oneOf: sides.flatMap(({ guards }) => guards.map((guard) => branch(guard.body))),
    });
    if (node.kind === 'variable') return ofVariable(node, given, isArgument);
    if (node.kind === 'apply')
      return { all: [of(node.callee, given + node.args.length, isArgument), ...ofArguments(node, given)] };
    if (node.kind === 'function') return given > 0 ? oneOf(node.clauses) : NO_CALLS;
    if (node.kind === 'guarded') return oneOf([node]);
    if (node.kind === 'case') return { all: [of(node.scrutinee, 0, true), oneOf(node.clauses)] };
    if (node.kind === 'if')
      return {
        all: [of(node.condition, 0, true), { oneOf: [node.consequent, node.alternative].map(branch) }],
      };
    if (node.kind === 'let') return branch(node.body);
    if (node.kind === 'annotated') return branch(node.value);
    return node.kind === 'select' ? of(node.target, 0, isArgument) : NO_CALLS;
  }

  return of(body, Infinity, false);
}

function arityOf(type: Type): number {
  return type.kind === 'function' ? 1 + arityOf(type.result) : 0;
}

export function checkCircularDefaults(
  { environment, findings }: TypedModule,
  own: readonly DefaultMethod[],
): Diagnostic[] {
  const ownById = new Map(own.map((method) => [method.id, method]));
  const callsOf = (id: Id): Calls => (ownById.get(id) ?? environment.importedDefault(id))?.calls ?? NO_CALLS;
  return [...findings.suppliedMethods].flatMap(([instance, methods]) => {
    const cycle = cycleAmong(methods, callsOf);
    return cycle.length > 0 ? [describeCycle(instance, cycle, environment)] : [];
  });
}

/** Drops each default that may return, and each that only leads into a cycle, until the cycles are left. */
function cycleAmong(methods: readonly SuppliedMethod[], callsOf: (id: Id) => Calls): Id[] {
  const left = new Map(
    methods.flatMap(({ selector, defaultId }) =>
      defaultId ? [[selector.id, callsOf(defaultId)] as const] : [],
    ),
  );
  const isStuck = (calls: Calls): boolean => {
    if (typeof calls === 'string') return left.has(calls);
    return 'all' in calls ? calls.all.some(isStuck) : calls.oneOf.every(isStuck);
  };
  for (let before = Infinity; left.size < before;) {
    before = left.size;
    const called = new Set([...left.values()].flatMap(methodsIn));
    for (const [id, calls] of left) if (!isStuck(calls) || !called.has(id)) left.delete(id);
  }
  return [...left.keys()];
}

function methodsIn(calls: Calls): Id[] {
  if (typeof calls === 'string') return [calls];
  return ('all' in calls ? calls.all : calls.oneOf).flatMap(methodsIn);
}

function describeCycle(
  { struct, omitted }: Struct,
  cycle: readonly Id[],
  environment: Environment,
): Diagnostic {
  const names = cycle.map((id) => quote(nameOf(id)));
  const owner = environment.selectorInfo(cycle[0])!.owner.id;
  const add = `Add ${quote(`${prefixForm(nameOf(cycle[0]))} = …`)}`;
  const fault =
    cycle.length > 1 ? 'whose defaults would only call each other' : 'whose default would only call itself';
  return {
    severity: 'error',
    code: 'missing-field',
    message: `This ${quote(struct.name)} instance leaves out ${listing(names)}, ${fault}.`,
    span: omitted!.span,
    label: `needs ${listing(names, 'or')}`,
    hint:
      owner === struct.id ? `${add}.` : `${add}, or give the type an instance of ${quote(nameOf(owner))}.`,
  };
}
