/** Questions about core terms, and copying, that several passes need. */
import { isAtom, local } from '../build.js';
import type { NameSupply } from '../names.js';
import { PRIMITIVES, type PrimitiveName } from '../primitives.js';
import { mapChildren, walk, walkProgram } from '../traverse.js';
import type { Expression, Join, Lambda, Name, Program } from '../tree.js';

/** The local name or global id, if `node` is a variable. */
export function variableOf(node: Expression): string | undefined {
  return node.kind === 'local' ? node.name : node.kind === 'global' ? node.id : undefined;
}

export function sizeOf(root: Expression): number {
  let size = 0;
  walk(root, (node) => {
    if (!isAtom(node)) size++;
  });
  return size;
}

/** The variables and labels that `node` itself binds. */
export function bindersOf(node: Expression): readonly Name[] {
  switch (node.kind) {
    case 'lambda':
      return node.parameters;
    case 'let':
      return [node.name];
    case 'letrec':
      return node.bindings.map(({ name }) => name);
    case 'case':
      return node.alternatives.flatMap(({ fields }) => fields);
    case 'join':
      return [node.label, ...node.parameters];
    case 'local':
    case 'global':
    case 'literal':
    case 'string':
    case 'site':
    case 'call':
    case 'primitive':
    case 'construct':
    case 'list':
    case 'struct':
    case 'select':
    case 'jump':
    case 'fail':
      return [];
  }
}

/** The local variables that `root` uses and does not bind. */
export function freeVariables(root: Expression): Set<Name> {
  const bound = new Set<Name>();
  const free = new Set<Name>();
  walk(root, (node) => {
    if (node.kind === 'local' && !bound.has(node.name)) free.add(node.name);
    for (const name of bindersOf(node)) bound.add(name);
  });
  return free;
}

type Replacements = ReadonlyMap<Name, Expression>;

/** A copy of `root` with new names for all that it binds, and `atoms` put for those free variables. */
export function copy(names: NameSupply, root: Lambda, atoms?: Replacements): Lambda;
export function copy(names: NameSupply, root: Expression, atoms?: Replacements): Expression;
export function copy(names: NameSupply, root: Expression, atoms?: Replacements): Expression {
  const renamed = new Map<Name, Name>();
  const rename = (name: Name): Name => renamed.get(name) ?? name;
  const renameParameters = ({
    parameters,
    evaluated,
  }: Lambda | Join): Pick<Lambda, 'parameters' | 'evaluated'> => ({
    parameters: parameters.map(rename),
    evaluated: evaluated?.map(rename),
  });

  const visit = (original: Expression): Expression => {
    if (original.kind === 'local') return atoms?.get(original.name) ?? local(rename(original.name));
    for (const name of bindersOf(original)) renamed.set(name, names.like(name));
    const node = mapChildren(original, visit);
    switch (node.kind) {
      case 'lambda':
        return { ...node, ...renameParameters(node) };
      case 'let':
        return { ...node, name: rename(node.name) };
      case 'letrec':
        return { ...node, bindings: node.bindings.map((each) => ({ ...each, name: rename(each.name) })) };
      case 'case':
        return {
          ...node,
          alternatives: node.alternatives.map((each) => ({ ...each, fields: each.fields.map(rename) })),
        };
      case 'join':
        return { ...node, label: rename(node.label), ...renameParameters(node) };
      case 'jump':
        return { ...node, label: rename(node.label) };
      case 'local':
      case 'global':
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
        return node;
    }
  };
  return visit(root);
}

/** Rewrites the expressions that give `node` its value. Jumps and failures give none. */
export function mapTails(node: Expression, rewrite: (tail: Expression) => Expression): Expression {
  switch (node.kind) {
    case 'let':
    case 'letrec':
      return { ...node, body: mapTails(node.body, rewrite) };
    case 'case': {
      const alternatives = node.alternatives.map((each) => ({ ...each, body: mapTails(each.body, rewrite) }));
      return { ...node, alternatives, fallback: node.fallback && mapTails(node.fallback, rewrite) };
    }
    case 'join':
      return { ...node, body: mapTails(node.body, rewrite), target: mapTails(node.target, rewrite) };
    case 'jump':
    case 'fail':
      return node;
    case 'local':
    case 'global':
    case 'literal':
    case 'string':
    case 'site':
    case 'lambda':
    case 'call':
    case 'primitive':
    case 'construct':
    case 'list':
    case 'struct':
    case 'select':
      return alwaysFails(node) ? node : rewrite(node);
  }
}

export function tailsOf(node: Expression): Expression[] {
  const tails: Expression[] = [];
  mapTails(node, (tail) => (tails.push(tail), tail));
  return tails;
}

export function alwaysFails(node: Expression): boolean {
  return node.kind === 'fail' || (node.kind === 'primitive' && PRIMITIVES[node.name].alwaysFails);
}

/** Whether `node` may fail by itself, whatever its parts do. */
export function mayFail(node: Expression): boolean {
  if (node.kind !== 'primitive') return node.kind === 'fail';
  const divisor = PRIMITIVES[node.name].isDivision ? node.args[1] : undefined;
  return node.site !== undefined && !(divisor?.kind === 'literal' && Number(divisor.value) !== 0);
}

export function isEffect(node: Expression): boolean {
  return node.kind === 'primitive' && PRIMITIVES[node.name].isEffect;
}

export function usesPrimitive(program: Program, ...wanted: readonly PrimitiveName[]): boolean {
  let found = false;
  walkProgram(program, (node) => (found ||= node.kind === 'primitive' && wanted.includes(node.name)));
  return found;
}

/** The selectors whose fields `node` delays, if it is an instance. */
export function delayedSelectors(node: Expression): string[] {
  return node.kind === 'struct' && node.lazy ? node.fields.map(({ selector }) => selector) : [];
}

/** Unlike `occurrences`, this counts the uses in dead code too. */
export function usesOf(root: Expression, name: Name): number {
  let uses = 0;
  walk(root, (node) => void (uses += Number(variableOf(node) === name)));
  return uses;
}

export function contains(root: Expression, test: (node: Expression) => boolean): boolean {
  let found = false;
  walk(root, (node) => (found ||= test(node)));
  return found;
}
