/** The statements of a method or procedure, each in the scope of those before it. */
import type * as Surface from '../../parser/tree.js';
import { spanning, type Span } from '../../source/span.js';
import { gatherStatementBindings, reportDangling, type Signatures } from '../binding-rules.js';
import { resolveGenerators, resolveRightSide } from '../clauses.js';
import type { Allocate, Context } from '../context.js';
import { resolveExpression, resolveExpressions } from '../expressions.js';
import { resolvePattern } from '../patterns.js';
import type { Binder, Block, Case, Expression, If, Statement, Target } from '../tree.js';
import { resolveType } from '../types.js';
import { callInsteadOfSend, resolveSentAction } from './commands.js';
import { stepAsStatement } from './lifting.js';
import { assignedVariable, resolveAssignedPattern, withMutables } from './state.js';
import { bindingsOf, resolveStatementBindings } from './statement-bindings.js';

/** `around` is the place to blame if the block is empty. */
export function resolveBlock(context: Context, block: Surface.Block, around: Span): Block {
  reportAfterResult(context, block);
  const statements: Statement[] = [];
  const signatures: Signatures = new Map();
  let adjacent: Surface.Binding[] = [];
  const add = (resolved: readonly Statement[]): void =>
    resolved.forEach((statement) => statements.push(statement));
  function finishBindings(): void {
    if (adjacent.length > 0)
      add(resolveStatementBindings(context, gatherStatementBindings(context, adjacent, signatures), false));
    adjacent = [];
  }

  context.scope.nested(() => {
    for (const written of block) {
      const bindings = bindingsOf(written);
      if (bindings) {
        bindings.forEach((binding) => adjacent.push(binding));
        continue;
      }
      finishBindings();
      const [steps, statement] = context.lifting.collect(false, () =>
        resolveStatement(context, written, signatures),
      );
      add(steps.map(stepAsStatement));
      if (statement.kind !== 'result' || written === block.at(-1)) statements.push(statement);
    }
    finishBindings();
  });
  reportDangling(context, signatures);
  const span = block.length > 0 ? spanning(block[0].span, block.at(-1)!.span) : around;
  // A block with a misplaced `result` yields an error node, so that no type error follows from it.
  if (block.slice(0, -1).some(({ kind }) => kind === 'result') && block.at(-1)?.kind !== 'result') {
    statements.push({ kind: 'result', value: { kind: 'error', span }, span });
  }
  return { statements, span };
}

export function reportAfterResult(context: Context, block: Surface.Block): void {
  const at = block.findIndex((statement) => statement.kind === 'result');
  if (at >= 0 && at < block.length - 1)
    context.report({ kind: 'statement-after-result', span: block[at + 1].span, result: block[at].span });
}

function resolveStatement(context: Context, statement: Surface.Statement, signatures: Signatures): Statement {
  const { span } = statement;
  switch (statement.kind) {
    case 'command':
      return resolveCommandStatement(context, statement.command, span);
    case 'bind': {
      const command = resolveExpression(context, statement.command);
      return { kind: 'run', target: resolveTarget(context, statement.pattern, signatures), command, span };
    }
    case 'assign': {
      const value = resolveExpression(context, statement.value);
      return { kind: 'assign', pattern: resolveAssignedPattern(context, statement.pattern), value, span };
    }
    case 'update': {
      const array = assignedVariable(context, statement.array);
      const indices = resolveExpressions(context, statement.indices);
      const value = resolveExpression(context, statement.value);
      if (array) return { kind: 'update', array, indices, value, span };
      return { kind: 'assign', pattern: { kind: 'error', parts: [], span }, value, span };
    }
    case 'result':
      return { kind: 'result', value: resolveExpression(context, statement.value), span };
    case 'if':
      return resolveIf(context, statement, 0);
    case 'case':
      return resolveCase(context, statement);
    case 'let':
    case 'signature':
    case 'equation':
    case 'pattern-binding':
    case 'instance':
      throw new Error('Bindings are resolved together with their neighbours.');
  }
}

function resolveCommandStatement(context: Context, command: Surface.Expression, span: Span): Statement {
  if (command.kind === 'send' && !callInsteadOfSend(context, command)) {
    return { kind: 'send', action: resolveSentAction(context, command), span };
  }
  if (command.kind === 'forall' && command.body.kind === 'do' && !command.body.self) {
    const { body: block } = command.body;
    const [qualifiers, body] = resolveGenerators(context, command.qualifiers, () =>
      resolveBlock(context, block, span),
    );
    return { kind: 'loop', qualifiers, body, span };
  }
  return { kind: 'run', command: resolveExpression(context, command), span };
}

/** The variables of `pattern <- command` take up the signatures that were written for them. */
function resolveTarget(context: Context, written: Surface.Pattern, signatures: Signatures): Target {
  const binders: Binder[] = [];
  const allocate: Allocate = (name) => {
    const variable = context.fresh(name);
    const signature = signatures.get(name.text);
    signatures.delete(name.text);
    if (signature) context.index?.mention('value', variable.id, signature.name.span);
    binders.push({ ...variable, signature: signature && resolveType(context, signature.type) });
    return variable;
  };
  return {
    pattern: context.lifting.behindBarrier('branch', () => resolvePattern(context, written, allocate)),
    binders,
  };
}

function resolveIf(
  context: Context,
  statement: Extract<Surface.Statement, { kind: 'if' }>,
  at: number,
): If<Block> {
  const arm = statement.arms[at];
  const span = at === 0 ? statement.span : spanning(arm.span, statement.span);
  const resolveCondition = (): Expression => resolveExpression(context, arm.condition);
  const condition = at === 0 ? resolveCondition() : context.lifting.behindBarrier('elsif', resolveCondition);
  const consequent = resolveBlock(context, arm.body, arm.span);
  const next = at + 1 < statement.arms.length && resolveIf(context, statement, at + 1);
  const alternative = next
    ? { statements: [next], span: next.span }
    : resolveBlock(context, statement.else ?? [], span);
  return { kind: 'if', condition, consequent, alternative, span };
}

function resolveCase(context: Context, statement: Surface.Case<Surface.Block>): Case<Block> {
  const scrutinee = resolveExpression(context, statement.scrutinee);
  const clauses = statement.alternatives.map(({ pattern: written, rightSide, span }) =>
    context.lifting.behindBarrier('branch', () =>
      context.scope.nested(() => {
        const pattern = resolvePattern(context, written);
        const resolved = withMutables(context, scrutinee, pattern, () =>
          resolveRightSide(context, rightSide, (block) => resolveBlock(context, block, span)),
        );
        return { patterns: [pattern], ...resolved, span };
      }),
    ),
  );
  return {
    kind: 'case',
    form: statement.checked ? 'match' : 'case',
    scrutinee,
    clauses,
    span: statement.span,
  };
}
