/**
 * Three constructs meant something else in Timber 1.0.3. The driver asks for that reading when the current one
 * is rejected. Where the two readings agree, a rewrite returns the same object, so `===` tells whether they differ.
 */
import type { Token } from '../lexer/token.js';
import { spanning } from '../source/span.js';
import type { Binding, Block, Expression, RightSide, Statement } from './tree.js';

/** `!` was an ordinary operator: `f v!i` meant `(f v)!i`. */
export function makeIndexingInfix(tokens: readonly Token[]): void {
  for (const token of tokens) if (token.type === '!') token.type = 'varsym';
}

/** In the statement `x = new f $ y`, `new` took the whole right side. */
export function bindingWithWideNew(binding: Binding): Binding {
  if (binding.kind !== 'equation' && binding.kind !== 'pattern-binding') return binding;
  const [branch] = binding.rightSide.branches;
  const operand = branch.guards.length === 0 && branch.body.kind === 'binary' && withoutNew(branch.body);
  if (!operand) return binding;
  const body: Expression = { kind: 'new', span: branch.body.span, operand };
  return { ...binding, rightSide: { ...binding.rightSide, branches: [{ ...branch, body }] } };
}

function withoutNew(expression: Expression): Expression | undefined {
  if (expression.parenthesised) return undefined;
  if (expression.kind === 'new') return expression.operand;
  if (expression.kind !== 'binary') return undefined;
  const left = withoutNew(expression.left);
  const chain = left && expression.chain?.with(0, withoutNew(expression.chain[0])!);
  return left && { ...expression, left, chain, span: spanning(left.span, expression.span) };
}

/** A block that ended in a command gave that command's result. */
export function blockPassingOnResult(block: Block): Block {
  const last = block.at(-1);
  const rewritten = last && passingOnResult(last);
  return rewritten && rewritten !== last ? block.with(-1, rewritten) : block;
}

function passingOnResult(statement: Statement): Statement {
  const { span } = statement;
  switch (statement.kind) {
    case 'command':
      if (statement.command.kind === 'forall') return statement;
      return { kind: 'result', span, value: { kind: 'run', span, operand: statement.command } };
    case 'if': {
      if (!statement.else) return statement;
      const arms = mapChanged(statement.arms, withBodyPassingOn);
      const otherwise = blockPassingOnResult(statement.else);
      return arms === statement.arms && otherwise === statement.else
        ? statement
        : { ...statement, arms, else: otherwise };
    }
    case 'case': {
      const alternatives = mapChanged(statement.alternatives, (alternative) => {
        const rightSide = withBranchesPassingOn(alternative.rightSide);
        return rightSide === alternative.rightSide ? alternative : { ...alternative, rightSide };
      });
      return alternatives === statement.alternatives ? statement : { ...statement, alternatives };
    }
    case 'signature':
    case 'equation':
    case 'pattern-binding':
    case 'instance':
    case 'let':
    case 'bind':
    case 'assign':
    case 'update':
    case 'result':
      return statement;
  }
}

function withBranchesPassingOn(rightSide: RightSide<Block>): RightSide<Block> {
  const branches = mapChanged(rightSide.branches, withBodyPassingOn);
  return branches === rightSide.branches ? rightSide : { ...rightSide, branches };
}

function withBodyPassingOn<Owner extends { readonly body: Block }>(owner: Owner): Owner {
  const body = blockPassingOnResult(owner.body);
  return body === owner.body ? owner : { ...owner, body };
}

function mapChanged<Item>(items: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  const changed = items.map(change);
  return changed.some((item, at) => item !== items[at]) ? changed : items;
}
