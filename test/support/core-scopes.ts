/**
 * The scope checker for core. It runs after linking and after each optimiser pass on every program that the tests
 * compile in their own process, so a pass that breaks a rule of `core/tree.ts` is named at once.
 */
import type { CoreObserver } from '../../src/core/optimise/optimise.js';
import { bindingsOf, forEachChild, forEachInBinding } from '../../src/core/traverse.js';
import type { Expression, Join, Lambda, Name } from '../../src/core/tree.js';

/** The join points that an expression may jump to, innermost first. */
type Labels = { readonly join: Join; readonly outer?: Labels };

export const checkScopes: CoreObserver = (step, { definitions, entry }) => {
  const all = new Set<string>();
  const complainOf = (owner: string) => (problem: string) => {
    throw new Error(`Ill-scoped core after ${step}, in ${owner}: ${problem}`);
  };
  for (const { name } of definitions.flatMap(bindingsOf)) {
    if (all.has(name)) complainOf(name)('it is defined twice');
    all.add(name);
  }

  // Lambda lifting adds its definitions at the end, and leaves it to `prune` to put them in order.
  const visible = step === 'liftLambdas' ? all : new Set<string>();
  for (const definition of definitions) {
    const bindings = bindingsOf(definition);
    if (definition.kind === 'group') for (const { name } of bindings) visible.add(name);
    for (const binding of bindings) forEachInBinding(binding, checker(visible, complainOf(binding.name)));
    for (const { name } of bindings) visible.add(name);
  }
  checker(visible, complainOf('the entry point'))(entry.value);
};

function checker(globals: ReadonlySet<string>, complain: (problem: string) => never) {
  const inScope = new Set<Name>();
  const everBound = new Set<Name>();

  const declare = (name: Name) => {
    if (everBound.has(name)) complain(`${name} is bound twice`);
    everBound.add(name);
  };
  const enter = (names: readonly Name[]) => {
    for (const name of names) {
      declare(name);
      inScope.add(name);
    }
  };
  const leave = (names: readonly Name[]) => names.forEach((name) => inScope.delete(name));
  const checkUnder = (names: readonly Name[], body: Expression, labels?: Labels) => {
    enter(names);
    check(body, labels);
    leave(names);
  };
  const checkEvaluated = ({ parameters, evaluated }: Lambda | Join) => {
    const stray = evaluated?.find((name) => !parameters.includes(name));
    if (stray) complain(`${stray} is marked as evaluated, but is no parameter`);
  };

  /** Only an expression in tail position is given `labels`. */
  function check(node: Expression, labels?: Labels): void {
    switch (node.kind) {
      case 'local':
        if (!inScope.has(node.name)) complain(`${node.name} is not in scope`);
        return;
      case 'global':
        if (!globals.has(node.id)) complain(`${node.id} is not defined before its use`);
        return;
      case 'lambda':
        checkEvaluated(node);
        return checkUnder(node.parameters, node.body);
      case 'let':
        check(node.value);
        return checkUnder([node.name], node.body, labels);
      case 'letrec': {
        const names = node.bindings.map(({ name }) => name);
        enter(names);
        for (const binding of node.bindings) forEachInBinding(binding, check);
        check(node.body, labels);
        return leave(names);
      }
      case 'case':
        check(node.scrutinee);
        for (const { fields, body } of node.alternatives) checkUnder(fields, body, labels);
        return node.fallback && check(node.fallback, labels);
      case 'join':
        declare(node.label);
        checkEvaluated(node);
        check(node.body, { join: node, outer: labels });
        return checkUnder(node.parameters, node.target, labels);
      case 'jump': {
        let found = labels;
        while (found && found.join.label !== node.label) found = found.outer;
        if (!found) complain(`the jump to ${node.label} is not in tail position of its join point`);
        if (found.join.parameters.length !== node.args.length)
          complain(`the jump to ${node.label} has the wrong number of arguments`);
        return forEachChild(node, check);
      }
      case 'literal':
      case 'string':
      case 'site':
      case 'call':
      case 'primitive':
      case 'construct':
      case 'list':
      case 'struct':
      case 'select':
      case 'fail':
        return forEachChild(node, check);
    }
    throw new Error(`The scope checker does not know ${JSON.stringify(node satisfies never)}`);
  }
  return check;
}
