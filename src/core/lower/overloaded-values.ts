/**
 * An overloaded value is a function of its dictionaries, so a recursive use would build it anew, and no rule
 * for forward references would apply. Instead each such value holds the group that it needs, made for its
 * dictionaries.
 *
 *     x = \d -> fromInt d 1 : y d        x = \d -> letrec x1 = fromInt d 1 : y1;  y1 = fromInt d 2 : x1 in x1
 *     y = \d -> fromInt d 2 : x d        y = \d -> letrec x2 = fromInt d 1 : y2;  y2 = fromInt d 2 : x2 in y2
 *
 * That group has copies of the members that are not overloaded too, so the rule holds between all of them. What
 * those members need is copied into the original group as well. A copy has the rank of its original.
 */
import { call, enclose, local, variable } from '../build.js';
import { isLocalName } from '../names.js';
import { bindersOf, copy, freeVariables, variableOf } from '../optimise/terms.js';
import { mentionsOf } from '../regroup.js';
import { mapChildren, walk } from '../traverse.js';
import type { Expression, Lambda, Name } from '../tree.js';
import type { Context } from './context.js';
import { defineGroup, type Part, type RankedParts } from './recursive-group.js';

type OverloadedPart = Part & { readonly value: Lambda };

interface Template {
  readonly part: Part;
  readonly rank: number;
}

export function shareOverloadedValues(context: Context, parts: RankedParts): RankedParts {
  if (!parts.flat().some(isOverloadedValue)) return parts;
  const members = parts.flatMap((sameRank, rank) => sameRank.map((part): Template => ({ part, rank })));
  const byName = (chosen: readonly Template[]): Map<string, Template> =>
    new Map(chosen.map((template) => [template.part.name, template]));
  const everyMember = byName(members);
  const templates = byName(members.filter(({ part }) => isOverloaded(part)));
  const createsObjects = members.some(({ part }) => part.role === 'creation');

  const { names } = context;
  const withOwnGroup = (part: OverloadedPart, copied = createsObjects ? templates : everyMember): Part => {
    const own = new Copies(context, copied, () => names.fresh('member'));
    const body = own.copyOf(templates.get(part.name)!, part.value.parameters.map(local));
    const ranked = parts.map((_, rank) => own.at(rank));
    // A use that is left sets up a group in its turn, so a copy of the binding that makes it might never end.
    const leavesUse = [...mentionsOf(ranked.flat())].some((name) => templates.has(name));
    if (leavesUse && copied !== templates) return withOwnGroup(part, templates);
    return {
      ...part,
      value: { ...part.value, body: enclose(defineGroup(context, ranked), body) },
    };
  };

  const copies = new Copies(context, templates, (name) =>
    isLocalName(name) ? names.like(name) : names.global(name),
  );
  const rewrite = (part: Part): Part => {
    if (!isOverloaded(part)) return { ...part, value: copies.usedIn(part.value) };
    return isOverloadedValue(part) ? withOwnGroup(part) : part;
  };
  const rewritten = parts.map((sameRank) => sameRank.map(rewrite));
  return rewritten.map((sameRank, rank) => [...sameRank, ...copies.at(rank)]);
}

function isOverloaded(part: Part): part is OverloadedPart {
  return part.value.kind === 'lambda' && part.value.overloaded === true;
}

/** A lambda with `where` counts too, because its calls are to share those bindings. */
function isOverloadedValue(part: Part): boolean {
  return isOverloaded(part) && part.origin !== undefined && part.value.body.kind !== 'lambda';
}

/** A member that is not overloaded takes no dictionaries. */
function asFunctionOfDictionaries(part: Part): Pick<Lambda, 'parameters' | 'body'> {
  return isOverloaded(part) ? part.value : { parameters: [], body: part.value };
}

/** Members of a group, each made once for every choice of dictionaries that is asked for. */
class Copies {
  private readonly variables = new Map<string, Expression>();
  private readonly byRank: Part[][] = [];

  constructor(
    private readonly context: Context,
    private readonly templates: ReadonlyMap<string, Template>,
    private readonly newName: (original: string) => string,
  ) {}

  at(rank: number): readonly Part[] {
    return this.byRank[rank] ?? [];
  }

  copyOf({ part, rank }: Template, dictionaries: readonly Expression[]): Expression {
    const key = keyOf(call(variable(part.name), dictionaries));
    const existing = this.variables.get(key);
    if (existing) return existing;
    const name = this.newName(part.name);
    this.variables.set(key, variable(name));

    const { parameters, body } = asFunctionOfDictionaries(part);
    const given = new Map(parameters.map((parameter, at) => [parameter, dictionaries[at]]));
    const value = copy(this.context.names, this.usedIn(body, given), given);
    (this.byRank[rank] ??= []).push({ ...part, name, value });
    return variable(name);
  }

  /**
   * Puts copies for the uses in `root`, whose dictionary parameters stand for those `given`. A use stays as it is
   * if its dictionary varies inside `root`, or is built from a parameter, which could go on without end.
   */
  usedIn(root: Expression, given: ReadonlyMap<Name, Expression> = new Map()): Expression {
    const inside = new Set(given.keys());
    walk(root, (node) => bindersOf(node).forEach((name) => inside.add(name)));
    const sourcesOf = dictionarySources(root);
    const known = (argument: Expression): Expression | undefined => {
      const [dictionary, ...others] = sourcesOf(argument);
      if (!dictionary || others.some((other) => keyOf(other) !== keyOf(dictionary))) return undefined;
      const isFixed = ![...freeVariables(dictionary)].some((name) => inside.has(name));
      return isFixed ? rewrite(dictionary) : given.get(variableOf(dictionary) ?? '');
    };

    const rewrite = (node: Expression): Expression => {
      const { callee, args } = node.kind === 'call' ? node : { callee: node, args: [] };
      const template = this.templates.get(variableOf(callee) ?? '');
      if (!template) return mapChildren(node, rewrite);
      const count = asFunctionOfDictionaries(template.part).parameters.length;
      const dictionaries = args.slice(0, count).flatMap((argument) => known(argument) ?? []);
      if (dictionaries.length < count) return mapChildren(node, rewrite);
      return call(this.copyOf(template, dictionaries), args.slice(count).map(rewrite));
    };
    return rewrite(root);
  }
}

/**
 * Traces a dictionary back through the overloaded local bindings of `root`, to what their uses pass them.
 * In `x = 1 : rest where rest = y`, `rest` takes a dictionary of its own, but only ever gets that of `x`.
 */
function dictionarySources(root: Expression): (dictionary: Expression) => Expression[] {
  const parameters = new Map<string, readonly Name[]>();
  const passed = new Map<string, Expression[]>();
  walk(root, (node) => {
    for (const { name, value } of node.kind === 'let'
      ? [node]
      : node.kind === 'letrec'
        ? node.bindings
        : []) {
      if (value.kind !== 'lambda' || !value.overloaded) continue;
      parameters.set(name, value.parameters);
      for (const parameter of value.parameters) passed.set(parameter, []);
    }
    if (node.kind !== 'call') return;
    parameters
      .get(variableOf(node.callee) ?? '')
      ?.forEach((each, at) => passed.get(each)!.push(node.args[at]));
  });

  const trace = (dictionary: Expression, seen: Set<Name>): Expression[] => {
    if (dictionary.kind !== 'local' || !passed.has(dictionary.name)) return [dictionary];
    if (seen.has(dictionary.name)) return [];
    seen.add(dictionary.name);
    return passed.get(dictionary.name)!.flatMap((argument) => trace(argument, seen));
  };
  return (dictionary) => trace(dictionary, new Set());
}

/** The same for two expressions that differ only in where they are written. */
function keyOf(node: Expression): string {
  return JSON.stringify(node, (field, value: unknown) => (field === 'span' ? undefined : value));
}
