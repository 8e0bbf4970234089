/**
 * `--trace`: gives each function of the user's one more parameter, the calls that led to it.
 *
 *     ticket = \age -> … check age …        ticket = \calls age -> … check (primCall <check> calls) age …
 *     check = \age -> … error <site> …      check = \calls age -> … error (primSiteIn <site> calls) …
 *
 * The calls are an ordinary value. So delayed work and messages keep those of the code that made them, a tail call
 * stays a tail call, and the optimiser may do as it likes. A call is recorded where its function is named.
 */
import { moduleOf, nameOf } from '../resolve/symbols.js';
import type { Span } from '../source/span.js';
import { bind, call, lambda, local, NIL, primitive } from './build.js';
import { hintOf, NameSupply } from './names.js';
import { bindingsOf, forEachChild, forEachInBinding, mapBinding, mapChildren, walk } from './traverse.js';
import type { Binding, Definition, Expression, Lambda, Primitive, Program } from './tree.js';

type IsLibrary = (module: string) => boolean;

/** The number of dictionaries that each function in scope takes before its calls. */
type Functions = Map<string, number>;

export function traceCalls(program: Program, isLibrary: IsLibrary): Program {
  return new Tracer(program, (id) => isLibrary(moduleOf(id) ?? '')).program();
}

/** The places inside named functions that a failure may blame, in a program as linking leaves it. */
export function sitesInFunctions({ definitions }: Program): Span[] {
  const spans: Span[] = [];
  const search = (node: Expression): void => {
    if (node.kind !== 'lambda' || !node.origin) return forEachChild(node, search);
    walk(node.body, (part) => {
      if (part.kind === 'site') spans.push(part.span);
    });
  };
  for (const { value } of definitions.flatMap(bindingsOf)) search(value);
  return spans;
}

class Tracer {
  private readonly names = new NameSupply('t');
  private readonly globals: Functions;
  /** The selectors whose fields take the calls. Only in an instance may such a field hold what is not a function. */
  private readonly methods = new Set<string>();
  private locals: Functions = new Map();

  constructor(
    private readonly linked: Program,
    private readonly isLibrary: (id: string) => boolean,
  ) {
    const own = linked.definitions.flatMap(bindingsOf).filter(({ name }) => !isLibrary(name));
    this.globals = functionsAmong(own);
    this.findMethods([...own, { name: '', value: linked.entry.value }]);
    for (const { name } of own.filter(isMethodVariable))
      if (this.methods.has(name)) this.globals.set(name, 1);
  }

  program(): Program {
    const { definitions, entry } = this.linked;
    this.enter({ name: '', value: entry.value });
    const value = this.rewrite(entry.value, NIL);
    return { ...this.linked, entry: { ...entry, value }, definitions: definitions.map(this.definition) };
  }

  private findMethods(bindings: readonly Binding[]): void {
    const others = new Set<string>();
    const note = (node: Expression): void => {
      if (node.kind !== 'struct') return;
      for (const { selector, value } of node.fields) {
        const isOwn = moduleOf(selector) !== undefined && !this.isLibrary(selector);
        if (isOwn && this.isFunction(value)) this.methods.add(selector);
        else if (!node.lazy) others.add(selector);
      }
    };
    for (const binding of bindings) {
      this.enter(binding);
      forEachInBinding(binding, (root) => walk(root, note));
    }
    for (const selector of others) this.methods.delete(selector);
  }

  /** Local names are unique only within one top-level binding. */
  private enter(binding: Binding): void {
    const bindings: Binding[] = [];
    walk(binding.value, (node) => {
      if (node.kind === 'let') bindings.push(node);
      if (node.kind === 'letrec') bindings.push(...node.bindings);
    });
    this.locals = functionsAmong(bindings);
  }

  private readonly definition = (definition: Definition): Definition => {
    const bindings = bindingsOf(definition).map((binding) => {
      if (this.isLibrary(binding.name) || isMethodVariable(binding)) return binding;
      this.enter(binding);
      return this.binding(binding, NIL);
    });
    return definition.kind === 'single'
      ? { ...definition, value: bindings[0].value }
      : { kind: 'group', bindings };
  };

  private binding(binding: Binding, calls: Expression): Binding {
    const { name, value } = binding;
    if (value.kind !== 'lambda' || !(this.globals.has(name) || this.locals.has(name)))
      return mapBinding(binding, (part) => this.rewrite(part, calls));
    return { name, value: this.takingCalls(value) };
  }

  private takingCalls(node: Lambda): Lambda {
    if (node.overloaded) return { ...node, body: this.takingCalls(node.body as Lambda) };
    const calls = this.names.fresh('calls');
    return { ...node, parameters: [calls, ...node.parameters], body: this.rewrite(node.body, local(calls)) };
  }

  private rewrite(node: Expression, calls: Expression): Expression {
    const rewrite = (child: Expression): Expression => this.rewrite(child, calls);
    if (node.kind === 'site') return calls === NIL ? node : primitive('primSiteIn', [node, calls]);
    if (node.kind === 'let')
      return { ...node, value: this.binding(node, calls).value, body: rewrite(node.body) };
    if (node.kind === 'letrec')
      return {
        ...node,
        bindings: node.bindings.map((each) => this.binding(each, calls)),
        body: rewrite(node.body),
      };
    if (node.kind === 'primitive' && (node.name === 'primSend' || node.name === 'primRequest'))
      return this.message(node, calls);
    if (node.kind === 'struct') {
      const fields = node.fields.map(({ selector, value }) => ({
        selector,
        value: this.methods.has(selector) ? this.method(value, calls) : rewrite(value),
      }));
      return { ...node, fields };
    }
    const [head, args] = node.kind === 'call' ? [node.callee, node.args] : [node, []];
    const count =
      this.dictionariesOf(head) ?? (head.kind === 'select' && this.methods.has(head.selector) ? 0 : -1);
    if (count < 0) return mapChildren(node, rewrite);

    const missing = Array.from({ length: Math.max(count - args.length, 0) }, () => this.names.fresh('d'));
    const all = [...args.map(rewrite), ...missing.map(local)];
    return lambda(
      missing,
      call(mapChildren(head, rewrite), all.toSpliced(count, 0, afterCalling(head, calls))),
    );
  }

  private method(value: Expression, calls: Expression): Expression {
    if (this.isFunction(value)) return value.kind === 'lambda' ? this.takingCalls(value) : value;
    const shared = this.names.fresh('method');
    return bind(
      'lazy',
      shared,
      this.rewrite(value, calls),
      lambda([this.names.fresh('calls')], local(shared)),
    );
  }

  /** A lambda, or a traced function with all its dictionaries, whose next parameter is thus the calls. */
  private isFunction(node: Expression): boolean {
    if (node.kind === 'lambda') return !node.overloaded;
    if (node.kind === 'call') return this.dictionariesOf(node.callee) === node.args.length;
    return this.dictionariesOf(node) === 0;
  }

  /** The method's own site stays as it is, because the scheduler keeps it. */
  private message(node: Primitive, calls: Expression): Expression {
    const [owner, method] = node.args;
    const { site } = node;
    const isSent = node.name === 'primSend' && site?.kind === 'site';
    const inside = isSent ? primitive('primCall', [{ kind: 'site', span: site.span }, calls]) : calls;
    return { ...node, args: [owner, this.rewrite(method, inside)] };
  }

  private dictionariesOf(node: Expression): number | undefined {
    if (node.kind === 'global') return this.globals.get(node.id);
    return node.kind === 'local' ? this.locals.get(node.name) : undefined;
  }
}

/** Overloaded values are left out. With a parameter, they would be computed again at each use. */
function functionsAmong(bindings: readonly Binding[]): Functions {
  const functions = new Map<string, number>();
  for (const { name, value, ordered } of bindings) {
    if (ordered || value.kind !== 'lambda' || !value.origin) continue;
    if (!value.overloaded) functions.set(name, 0);
    else if (value.body.kind === 'lambda' && !value.body.overloaded)
      functions.set(name, value.parameters.length);
  }
  return functions;
}

/** The function that selects a class's method from a dictionary. What it gives takes the calls, as the field does. */
function isMethodVariable({ name, value }: Binding): boolean {
  return (
    value.kind === 'lambda' && !value.origin && value.body.kind === 'select' && value.body.selector === name
  );
}

/** A call that the compiler wrote has no place, and is not recorded. */
function afterCalling(head: Expression, calls: Expression): Expression {
  const record = (span: Span | undefined, callee: string): Expression =>
    span ? primitive('primCall', [{ kind: 'site', span, callee }, calls]) : calls;
  if (head.kind === 'global') return record(head.span, nameOf(head.id));
  if (head.kind === 'local') return record(head.span, hintOf(head.name));
  return head.kind === 'select' ? record(head.span, nameOf(head.selector)) : calls;
}
