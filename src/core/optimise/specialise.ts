/**
 * Removes dictionaries wherever they are known, by making a copy of an overloaded function for each
 * choice of instances (Jones, "Dictionary-free Overloading by Partial Evaluation", 1994). Every method
 * of a known instance becomes a definition of its own.
 *
 *     double = \d x -> d.+ x x            double{numInt} = \x -> numInt.+ x x
 *     double numInt 2                     double{numInt} 2
 */
import { extraId } from '../../resolve/builtins.js';
import { bind, call, enclose, global, lambda, local, select } from '../build.js';
import { isLocalName, type NameSupply } from '../names.js';
import { bindingsOf, isFunction, mapChildren, mapDefinition } from '../traverse.js';
import type { Call, Case, Definition, Expression, Lambda, Name, Program } from '../tree.js';
import { neededBy } from './prune.js';
import { copy, variableOf } from './terms.js';

/** Polymorphic recursion asks for ever deeper instances. Beyond these limits, dictionaries are passed. */
const DEEPEST_INSTANCE = 8;
const MOST_COPIES = 64;

/** The library's functions that make an instance out of a few functions. A call of one is a known instance too. */
const INSTANCE_BUILDERS: ReadonlySet<string> = new Set(['threeWay', 'ordFrom', 'ordOn'].map(extraId));

/** Where copies go: the top level, or one local `let`. */
interface Scope {
  /** Those that have yet to be rewritten. */
  readonly pending: Definition[];
}

interface Template {
  readonly value: Lambda;
  readonly scope: Scope;
  /** By the dictionaries that they were made for. */
  readonly copies: Map<string, Expression>;
  /** The general form, until something needs it. */
  general?: Definition;
}

export function specialise(program: Program, names: NameSupply): Program {
  const functions = program.definitions.flatMap(bindingsOf).filter(isFunction);
  const builders = new Map(
    functions.filter(({ name }) => INSTANCE_BUILDERS.has(name)).map(({ name, value }) => [name, value]),
  );
  const specialiser = new Specialiser(names, builders);
  const [definitions, value] = specialiser.scope(program.definitions, program.entry.value);
  return { ...program, definitions, entry: { ...program.entry, value } };
}

class Specialiser {
  private readonly templates = new Map<string, Template>();
  /** The variable for each method of each known instance. */
  private readonly methods = new Map<string, ReadonlyMap<string, Expression>>();
  /** Definitions that are only another name for something. */
  private readonly aliases = new Map<string, Expression>();
  private readonly depths = new Map<string, number>();

  constructor(
    private readonly names: NameSupply,
    private readonly builders: ReadonlyMap<string, Lambda>,
  ) {}

  scope(definitions: readonly Definition[], body: Expression): [Definition[], Expression] {
    const scope: Scope = { pending: [] };
    for (const definition of definitions) {
      const bindings = bindingsOf(definition);
      if (definition.kind === 'single') this.add(scope, definition);
      else if (!bindings.some(({ ordered }) => ordered)) {
        for (const { name, value } of bindings) this.add(scope, lazily(name, value));
      } else {
        for (const { name, value, ordered } of bindings) if (!ordered) this.add(scope, lazily(name, value));
        scope.pending.push({ kind: 'group', bindings: bindings.filter(({ ordered }) => ordered) });
      }
    }
    const rewritten = this.rewrite(body);
    const done: Definition[] = [];
    for (const definition of scope.pending) done.push(mapDefinition(definition, this.rewrite));
    return [neededBy(rewritten, done), rewritten];
  }

  private add(scope: Scope, definition: Extract<Definition, { kind: 'single' }>): void {
    const { name, value, timing } = definition;
    if (value.kind === 'lambda' && value.overloaded) {
      this.templates.set(name, { value, scope, copies: new Map(), general: definition });
    } else if (timing === 'lazy' && !isLocalName(name) && this.isInstance(value)) {
      this.addInstance(scope, name, value);
    } else {
      const original = timing === 'lazy' && !isLocalName(name) && this.originalOf(value);
      if (original) this.aliases.set(name, original);
      scope.pending.push(definition);
    }
  }

  /** The definition that `value` only names. It may be a method of another instance, as in `Num {..} = numInt`. */
  private originalOf(value: Expression): Expression | undefined {
    if (value.kind === 'global') return this.resolve(value);
    if (value.kind === 'call' && this.choosesCopy(value)) {
      const special = this.resolve(value);
      return special.kind === 'global' ? special : undefined;
    }
    if (value.kind !== 'select' || value.struct.kind !== 'global') return undefined;
    const method = this.select(this.resolve(value.struct), value.selector);
    return method.kind === 'global' ? method : undefined;
  }

  /** Whether `node` calls an instance that has a context, or gives a template known dictionaries and no more. */
  private choosesCopy({ callee, args }: Call): boolean {
    const template = this.templates.get(variableOf(callee) ?? '')?.value;
    if (!template) return false;
    if (template.instance) return true;
    return args.length === template.parameters.length && args.every(({ kind }) => kind === 'global');
  }

  /** Whether `value` is the struct of an instance, past helpers that can be evaluated at any time. */
  private isInstance(value: Expression): boolean {
    if (value.kind === 'let') return this.isInstance(value.body);
    if (value.kind === 'call') return this.unfoldBuilder(value) !== undefined;
    if (value.kind !== 'letrec') return value.kind === 'struct' && value.lazy === true;
    if (value.bindings.some(({ ordered }) => ordered)) return false;
    const itself = value.bindings.find(({ name }) => name === variableOf(value.body));
    return this.isInstance(itself?.value ?? value.body);
  }

  /** The body of an instance builder, with a helper for each argument, if `node` calls one with all it takes. */
  private unfoldBuilder(node: Expression): Expression | undefined {
    const args: Expression[] = [];
    let head = node;
    for (; head.kind === 'call'; head = head.callee) args.unshift(...head.args);
    const builder = this.builders.get(variableOf(head) ?? '');
    if (!builder) return undefined;
    const parameters: Name[] = [];
    let body: Expression = copy(this.names, builder);
    for (; body.kind === 'lambda'; body = body.body) parameters.push(...body.parameters);
    if (parameters.length !== args.length) return undefined;
    return parameters.reduceRight<Expression>(
      (inner, name, at) => bind('lazy', name, args[at], inner),
      body.kind === 'struct' ? { ...body, lazy: true } : body,
    );
  }

  /** Takes an instance apart: its methods and its helpers become top-level definitions. */
  private addInstance(scope: Scope, name: string, value: Expression): void {
    if (value.kind === 'struct') {
      const fields = value.fields.map(({ selector }) => ({
        selector,
        value: global(this.names.global(selector)),
      }));
      this.methods.set(name, new Map(fields.map((field) => [field.selector, field.value])));
      fields.forEach((field, at) => this.add(scope, lazily(field.value.id, value.fields[at].value)));
      scope.pending.push(lazily(name, { ...value, fields }));
    } else if (value.kind === 'call') {
      this.addInstance(scope, name, this.unfoldBuilder(value)!);
    } else if (value.kind === 'let' || value.kind === 'letrec') {
      const helpers = value.kind === 'let' ? [value] : value.bindings;
      const itself = variableOf(value.body);
      const globals = helpers.map((each) =>
        global(each.name === itself ? name : this.names.global(each.name)),
      );
      const renamed = new Map(helpers.map((helper, at) => [helper.name, globals[at]]));
      const lift = (node: Expression): Expression => copy(this.names, node, renamed);
      helpers.forEach((helper, at) => this.add(scope, lazily(globals[at].id, lift(helper.value))));
      if (itself === undefined) this.addInstance(scope, name, lift(value.body));
    }
  }

  private readonly rewrite = (node: Expression): Expression => {
    switch (node.kind) {
      case 'local':
      case 'global':
      case 'select':
      case 'call':
        return this.generally(this.resolve(node));
      case 'case': {
        const branch = this.branchForMethodTest(node);
        return branch ? this.rewrite(branch) : mapChildren(node, this.rewrite);
      }
      case 'let':
      case 'letrec': {
        const definition: Definition =
          node.kind === 'let' ? { ...node, kind: 'single' } : { kind: 'group', bindings: node.bindings };
        const hasTemplate = bindingsOf(definition).some(
          ({ value }) => value.kind === 'lambda' && value.overloaded,
        );
        return hasTemplate
          ? enclose(...this.scope([definition], node.body))
          : mapChildren(node, this.rewrite);
      }
      case 'literal':
      case 'string':
      case 'site':
      case 'lambda':
      case 'primitive':
      case 'construct':
      case 'list':
      case 'struct':
      case 'join':
      case 'jump':
      case 'fail':
        return mapChildren(node, this.rewrite);
    }
  };

  /** Like `rewrite`, except that the result may be a template, which may yet be given dictionaries. */
  private resolve(node: Expression): Expression {
    switch (node.kind) {
      case 'local':
        return node;
      case 'global':
        return this.aliases.get(node.id) ?? node;
      case 'select':
        return this.select(this.rewrite(node.struct), node.selector);
      case 'call':
        return this.apply(this.resolve(node.callee), node.args.map(this.rewrite));
      case 'literal':
      case 'string':
      case 'site':
      case 'lambda':
      case 'primitive':
      case 'construct':
      case 'list':
      case 'struct':
      case 'let':
      case 'letrec':
      case 'case':
      case 'join':
      case 'jump':
      case 'fail':
        return this.rewrite(node);
    }
  }

  /** The branch that is taken, if `node` asks whether a known instance has an optional method. */
  private branchForMethodTest({ scrutinee, alternatives, fallback }: Case): Expression | undefined {
    if (scrutinee.kind !== 'primitive' || scrutinee.name !== 'primHasField') return undefined;
    const [dictionary, selector] = scrutinee.args;
    if (dictionary.kind !== 'global' || selector.kind !== 'string') return undefined;
    const methods = this.methods.get(variableOf(this.resolve(dictionary)) ?? '');
    if (!methods) return undefined;
    const answer = methods.has(selector.value) ? 'True' : 'False';
    return alternatives.find(({ tag }) => tag === answer)?.body ?? fallback;
  }

  private select(struct: Expression, selector: string): Expression {
    const method = struct.kind === 'global' ? this.methods.get(struct.id)?.get(selector) : undefined;
    return method ? this.resolve(method) : select(struct, selector);
  }

  private apply(callee: Expression, args: readonly Expression[]): Expression {
    const name = variableOf(callee) ?? '';
    const template = this.templates.get(name);
    if (!template || args.length < template.value.parameters.length)
      return call(this.generally(callee), args);
    const { parameters, body } = template.value;
    const [hidden, rest] = [args.slice(0, parameters.length), args.slice(parameters.length)];
    if (body.kind === 'select' && parameters.length === 1 && variableOf(body.struct) === parameters[0]) {
      return this.apply(this.select(hidden[0], body.selector), rest);
    }
    const special = this.copyFor(name, template, hidden);
    if (!special) return call(this.generally(callee), args);
    return this.apply(special, [...hidden.filter(({ kind }) => kind !== 'global'), ...rest]);
  }

  private copyFor(name: string, template: Template, hidden: readonly Expression[]): Expression | undefined {
    const ids = hidden.map((argument) => (argument.kind === 'global' ? argument.id : ''));
    const key = ids.join(' ');
    const existing = template.copies.get(key);
    if (existing || ids.every((id) => id === '')) return existing;
    const depth = 1 + Math.max(...ids.map((id) => this.depths.get(id) ?? 0));
    if (depth > DEEPEST_INSTANCE || template.copies.size >= MOST_COPIES) return undefined;

    const special = isLocalName(name) ? local(this.names.like(name)) : global(this.names.global(name));
    template.copies.set(key, special);
    this.depths.set(variableOf(special)!, depth);
    const { parameters, body } = template.value;
    const known = parameters.flatMap((each, at): [Name, Expression][] =>
      ids[at] ? [[each, hidden[at]]] : [],
    );
    const remaining = parameters.filter((_, at) => !ids[at]);
    this.add(
      template.scope,
      lazily(variableOf(special)!, copy(this.names, lambda(remaining, body), new Map(known))),
    );
    return special;
  }

  /** Notes that `node` is used as it is. */
  private generally(node: Expression): Expression {
    const template = this.templates.get(variableOf(node) ?? '');
    if (template?.general) {
      template.scope.pending.push(mapDefinition(template.general, (value) => copy(this.names, value)));
      template.general = undefined;
    }
    return node;
  }
}

function lazily(name: string, value: Expression): Extract<Definition, { kind: 'single' }> {
  return { kind: 'single', timing: 'lazy', name, value };
}
