/**
 * Groups a flat chain of operands and operators, by Dijkstra's shunting-yard algorithm.
 *
 *     a + b * c - d     becomes     (a + (b * c)) - d
 *
 * An operator waits on a stack until one arrives that binds less tightly. The parser goes by spelling alone,
 * and keeps the chain so that the resolver can group it again by declared fixities.
 */
import { spanning } from '../source/span.js';
import { invalid } from './build/common.js';
import { operatorClash } from './messages/misuse.js';
import type { Chain, Expression, Fixity } from './tree.js';

export type { Chain };

export const FIXITY_KEYWORDS = { left: 'infixl', right: 'infixr', none: 'infix' } as const;

const TABLE: readonly (readonly [number, Fixity['associativity'], string])[] = [
  [9, 'right', '@'],
  [8, 'right', '^'],
  [7, 'left', '* / div mod'],
  [6, 'left', '+ -'],
  [5, 'right', ': ++'],
  [4, 'none', '== /= < <= > >='],
  [3, 'right', '&&'],
  [2, 'right', '||'],
  [1, 'left', '>> >>='],
  [0, 'right', '$'],
];

const LISTED = new Map<string, Fixity>(
  TABLE.flatMap(([precedence, associativity, operators]) =>
    operators.split(' ').map((text) => [text, { precedence, associativity }]),
  ),
);

export const TIGHTEST: Fixity = { precedence: 9, associativity: 'left' };

/** An operator that is not listed goes with the arithmetic or comparison whose characters it has. */
export function fixityBySpelling(operator: string): Fixity {
  const listed = LISTED.get(operator);
  if (listed) return listed;
  const significant = operator.replace(/[^-+*/<>]/g, '');
  if (/^[-+]+$/.test(significant)) return fixityBySpelling('+');
  if (/^[*/]+$/.test(significant)) return fixityBySpelling('*');
  if (/^[<>]+$/.test(significant)) return fixityBySpelling('<');
  return TIGHTEST;
}

/** Empty for an application between back-quotes. */
function operatorText(operator: Expression): string {
  return operator.kind === 'variable' || operator.kind === 'constructor' ? operator.name.text : '';
}

type DeclaredFixity = (operator: Expression) => Fixity | undefined;

export function groupBySpelling(chain: Chain): Expression {
  if (chain.length === 1) return chain[0];
  if (chain.length === 3) return binary(chain[0], chain[1], chain[2]);
  return { ...group(chain, () => undefined), chain };
}

/** Gives nothing unless one of the operators has a declared fixity. */
export function regroup(chain: Chain | undefined, declared: DeclaredFixity): Expression | undefined {
  return chain?.some((term, at) => at % 2 === 1 && declared(term)) ? group(chain, declared) : undefined;
}

/** The declaration that gives an operator, or a name between back-quotes, this fixity. */
export function printFixity(name: string, { associativity, precedence }: Fixity): string {
  const operator = /^[\p{L}_]/u.test(name) ? `\`${name}\`` : name;
  return `${FIXITY_KEYWORDS[associativity]} ${precedence} ${operator}`;
}

function group(chain: Chain, declared: DeclaredFixity): Expression {
  const operands = [chain[0]];
  const pending: { readonly operator: Expression; readonly fixity: Fixity }[] = [];
  const reduce = (): void => {
    const right = operands.pop()!;
    operands.push(binary(operands.pop()!, pending.pop()!.operator, right));
  };
  for (let at = 1; at < chain.length; at += 2) {
    const operator = chain[at];
    const fixity = declared(operator) ?? fixityBySpelling(operatorText(operator));
    for (let top = pending.at(-1); top && top.fixity.precedence >= fixity.precedence; top = pending.at(-1)) {
      if (top.fixity.precedence === fixity.precedence) {
        if (top.fixity.associativity !== fixity.associativity || fixity.associativity === 'none') {
          const span = spanning(chain[0].span, chain[chain.length - 1].span);
          return invalid(span, operatorClash(top.operator, operator, [top.fixity, fixity]));
        }
        if (fixity.associativity === 'right') break;
      }
      reduce();
    }
    pending.push({ operator, fixity });
    operands.push(chain[at + 1]);
  }
  while (pending.length > 0) reduce();
  return operands[0];
}

function binary(left: Expression, operator: Expression, right: Expression): Expression {
  const span = spanning(left.span, right.span);
  // Only the legacy reading has `!` among the operators.
  if (operatorText(operator) === '!') return { kind: 'index', span, array: left, index: right };
  return { kind: 'binary', span, operator, left, right };
}
