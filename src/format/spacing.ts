/** Decides what comes between two neighbouring parts of a phrase. */
import type { TokenType } from '../lexer/token.js';
import {
  firstLeaf,
  isLambda,
  isLeaf,
  isPhrase,
  lastLeaf,
  partsOf,
  spansLines,
  type Leaf,
  type Tree,
} from './concrete-tree.js';

/** Nothing, a space, or a space that becomes a line break if the line is too long. */
export type Joint = 'tight' | 'space' | 'breakable';

const types = (...members: TokenType[]): ReadonlySet<TokenType> => new Set(members);

const OPERATORS = types('varsym', 'consym', '-', '!', '@', '<', '>', '*', '\\\\');
/** A line is broken after these, and not before. */
const ENDS_LINE = types('=', ':=', ',', 'of', 'handle-of', 'where', '..');
/** These stay on the line of what follows them. */
// prettier-ignore
const LEADS = types(
  '|', '::', 'if', 'elsif', 'case', 'match', 'handle', 'result', 'new', 'send', 'forall', 'after', 'after-send', 'before',
  'before-action', 'data', 'type', 'struct', 'typeclass', 'instance', 'ability', 'extern', 'pattern', 'deriving', 'infix',
  'module', 'import', 'use', 'as', 'then', 'else', 'in',
);
const ARROWS_OF_TERMS = new Set([
  'openTerm',
  'alternative',
  'handler',
  'statementAlternative',
  'guardedOutcome',
  'guardedBlock',
]);
const NEGATIONS = new Set(['operand', 'openOperand', 'patternOperand']);
const SYMBOL = /[:!#$%&*+./<=>?@\\^|~\u00B0-]/;

export function isOperator(tree: Tree): boolean {
  return tree.kind === 'leaf' ? OPERATORS.has(tree.type) : isPhrase(tree, 'infixOperator');
}

/** The joint before `parts[at]` in a phrase of `rule`. */
export function jointBefore(parts: readonly Tree[], at: number, rule: string): Joint {
  const [left, right] = [parts[at - 1], parts[at]];
  if (isTight(left, right, at === 1 && NEGATIONS.has(rule)))
    return mayTouch(lastLeaf(left), firstLeaf(right)) ? 'tight' : 'space';
  if (isLeaf(right, '->')) return ARROWS_OF_TERMS.has(rule) ? 'space' : 'breakable';
  if (isLeaf(right, '<-') || isLeaf(right, 'send') || (right.kind === 'leaf' && ENDS_LINE.has(right.type)))
    return 'space';
  if (hangs(right, left) || (isOperator(right) && isLambda(parts[at + 1]))) return 'space';
  if (isLeaf(left, '->')) return ARROWS_OF_TERMS.has(rule) ? 'breakable' : 'space';
  if (isLeaf(left, '<-')) return at === 1 ? 'space' : 'breakable';
  return isOperator(left) || (left.kind === 'leaf' && LEADS.has(left.type)) ? 'space' : 'breakable';
}

/** Whether a phrase that is too long starts where it is all the same, since its last part can go below. */
function hangs(tree: Tree, before: Tree): boolean {
  const parts = partsOf(tree);
  const last = parts[parts.length - 1];
  // A block that is below already gives no room.
  if (last.kind === 'block') return !spansLines(tree);
  const isList =
    isPhrase(last, 'brackets') &&
    lastLeaf(last).type !== ')' &&
    partsOf(last).some((part) => isLeaf(part, ','));
  return isList && isLeaf(before, '=') && parts.length === 2 && parts[0].kind === 'leaf';
}

function isTight(left: Tree, right: Tree, mayNegate: boolean): boolean {
  if (
    isLeaf(right, ',') ||
    isLeaf(right, ';') ||
    isLeaf(left, '.') ||
    isLeaf(right, '.') ||
    isLeaf(left, '\\')
  )
    return true;
  if (mayNegate && isLeaf(left, '-')) return true;
  if (isLeaf(left, '`') || isLeaf(right, '`')) return true;
  // `x@p` is a pattern and `f @ g` is not, and `f a!i` has two readings. So these keep their spacing.
  return (keepsSpacing(left) || keepsSpacing(right)) && firstLeaf(right).gap.isEmpty;
}

function keepsSpacing(tree: Tree): boolean {
  return tree.kind === 'leaf' && (tree.text === '@' || tree.text === '!');
}

/** Whether two tokens are still two, and no comment is between them, if nothing separates them. */
export function mayTouch(left: Leaf, right: Leaf): boolean {
  if (right.gap.isEmpty) return true;
  if (right.gap.trailing !== undefined) return right.type === ',' || right.text === ')' || right.text === ']';
  if (left.type === 'conid' && right.type === '.') return false;
  if ((left.text === '{' && right.text.startsWith('-')) || (left.text.endsWith('-') && right.text === '}'))
    return false;
  return !(SYMBOL.test(left.text.at(-1)!) && SYMBOL.test(right.text[0]));
}
