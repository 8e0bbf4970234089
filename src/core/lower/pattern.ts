/** Reduces Timber's patterns to the few forms that the match compiler knows. */
import { CONS, LIST, tupleSize } from '../../resolve/builtins.js';
import type * as Source from '../../resolve/tree.js';
import { resolve } from '../../typecheck/types.js';
import { type Pattern, WILDCARD } from '../match/pattern.js';
import type { Context } from './context.js';
import { numberOf } from './expression.js';

const IS_NIL: Pattern = { kind: 'tagged', tag: LIST, args: [], variants: 2 };

export function lowerPattern(context: Context, node: Source.Pattern): Pattern {
  const lower = (child: Source.Pattern): Pattern => lowerPattern(context, child);
  switch (node.kind) {
    case 'variable':
      return variable(context, node.id);
    case 'wildcard':
      return WILDCARD;
    case 'literal':
      if (node.literal.kind !== 'string') return isNumber(numberOf(node.literal));
      return isList(Array.from(node.literal.value, (character) => isNumber(character.codePointAt(0)!)));
    case 'constructor': {
      const stored = (context.findings.storedDictionaries.get(node) ?? []).map((id) => variable(context, id));
      const args = [...stored, ...node.args.map(lower)];
      return { kind: 'tagged', tag: node.constructor.id, args, variants: variantsOf(context, node) };
    }
    case 'list':
      return isList(node.elements.map(lower));
    case 'struct': {
      const fields = node.fields.map(({ selector, value }) => ({
        selector: selector.id,
        pattern: lower(value),
      }));
      return { kind: 'fields', fields };
    }
    case 'annotated':
      return lower(node.pattern);
    default:
      throw new Error(`Cannot lower a pattern of kind ${node.kind}`);
  }
}

function variable(context: Context, id: Source.Id): Pattern {
  return { kind: 'variable', bind: (subject) => context.alias(id, subject) };
}

function isNumber(tag: number): Pattern {
  return { kind: 'tagged', tag, args: [], variants: Infinity };
}

function isList(elements: readonly Pattern[]): Pattern {
  return elements.reduceRight(
    (tail, head) => ({ kind: 'tagged', tag: CONS, args: [head, tail], variants: 2 }),
    IS_NIL,
  );
}

/** How many constructors the matched value may have. Its type may be wider than the constructor's own. */
function variantsOf(context: Context, node: Source.ConstructorPattern): number {
  if (tupleSize(node.constructor.id) !== undefined) return 1;
  const type = resolve(context.findings.matchedTypes.get(node)!);
  return type.kind === 'named' ? context.environment.constructorsOf(type.id).length : Infinity;
}
