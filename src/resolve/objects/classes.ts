/** The body of a class: one recursive group of bindings, the state variables, and the interface. */
import type * as Surface from '../../parser/tree.js';
import { gatherStatementBindings, reportDangling, type Signatures } from '../binding-rules.js';
import { resolvePatternBinding } from '../bindings.js';
import type { Context } from '../context.js';
import { resolveExpression } from '../expressions.js';
import { patternVariables } from '../pattern-variables.js';
import type { BindingSequence } from '../scope.js';
import type { Binder, Expression, Group, Id, Initialiser, Statement } from '../tree.js';
import { resolveType } from '../types.js';
import { introduceOwner } from './commands.js';
import { stepAsStatement } from './lifting.js';
import type { Owner, ObjectContext } from './owners.js';
import { bindingsOf, resolveStatementBindings } from './statement-bindings.js';
import { reportAfterResult } from './statements.js';

type Assignment = Extract<Surface.Statement, { kind: 'assign' }>;

export function resolveClass(context: Context, command: Surface.Command): Expression {
  const { body, span } = command;
  const assignments = body.filter((statement) => statement.kind === 'assign');
  const written = checkStatements(context, command);
  return context.scope.nested(() => {
    const owner = introduceOwner(context, command);
    const reading = <Result>(readable: ObjectContext['readable'], resolve: () => Result): Result =>
      context.objects.within({ owner, readable }, resolve);
    const withCreations = (value: Surface.Expression): [Group[], Expression] => {
      const [steps, resolved] = context.lifting.collect(true, () => resolveExpression(context, value));
      return [groupsOf(steps.map(stepAsStatement)), resolved];
    };

    const signatures: Signatures = new Map();
    const gathered = gatherStatementBindings(
      context,
      body.flatMap((statement) => bindingsOf(statement) ?? []),
      signatures,
      assignments.map(({ pattern }) => pattern),
    );
    const state = declareState(context, owner, assignments, signatures);
    reportDangling(context, signatures);
    const sequence: BindingSequence = { uses: new Set() };
    const groups = reading('none', () =>
      groupsOf(resolveStatementBindings(context, gathered, true, sequence)),
    );

    const initialised = new Set<Id>();
    const initialisers = assignments.map(({ pattern, value: initial, span }, at): Initialiser =>
      reading(initialised, () => {
        const uses = (sequence.uses = new Set());
        const [groups, value] = withCreations(initial);
        for (const { id } of state[at]) initialised.add(id);
        return {
          groups,
          pattern: resolvePatternBinding(context, pattern, state[at]),
          value,
          uses: [...uses],
          span,
        };
      }),
    );

    const [created, value] = written
      ? reading('all', () => withCreations(written))
      : [[], { kind: 'error', span } as const];
    const result: Expression =
      created.length > 0
        ? { kind: 'let', form: 'let', groups: created, body: value, span: value.span }
        : value;
    return { kind: 'class', self: owner.self, state: state.flat(), groups, initialisers, result, span };
  });
}

/** Reports the statements that a class may not have, and gives the expression after its `result`. */
function checkStatements(context: Context, { body, span }: Surface.Command): Surface.Expression | undefined {
  const misplaced = body.filter(
    (statement) => !bindingsOf(statement) && statement.kind !== 'assign' && statement.kind !== 'result',
  );
  for (const statement of misplaced) context.report({ kind: 'statement-in-class', statement });
  if (misplaced.some((statement) => statement.kind === 'bind'))
    context.unknownNames.suppressUnknownVariables();
  reportAfterResult(context, body);
  const result = body.find((statement) => statement.kind === 'result');
  if (!result)
    context.report({
      kind: 'class-without-result',
      span: { ...span, end: span.start + 'class'.length },
      last: body.at(-1)?.span,
    });
  return result?.value;
}

/** Brings the state variables into scope, and gives those that each assignment declares. */
function declareState(
  context: Context,
  owner: Owner,
  assignments: readonly Assignment[],
  signatures: Signatures,
): Binder[][] {
  const declared = new Map<string, { name: Surface.Name; by: Assignment }>();
  return assignments.map((assignment) =>
    patternVariables(context, assignment.pattern).flatMap((name) => {
      const first = declared.get(name.text);
      if (first && first.by !== assignment)
        context.report({ kind: 'duplicate-definition', name, what: 'state', first: first.name.span });
      if (first) return [];
      declared.set(name.text, { name, by: assignment });
      const written = signatures.get(name.text);
      signatures.delete(name.text);
      if (written && written.name.span.start > name.span.start) {
        context.report({ kind: 'signature-after-binding', name: written.name, first: name.span });
      }
      const variable = context.objects.within({ owner, readable: 'none' }, () => context.fresh(name));
      if (written) context.index?.mention('value', variable.id, written.name.span);
      context.scope.add(variable, undefined, { kind: 'state', owner });
      return { ...variable, signature: written && resolveType(context, written.type) };
    }),
  );
}

/** In a class only `new` is lifted, so every statement is a run of bindings. */
function groupsOf(statements: readonly Statement[]): Group[] {
  return statements.flatMap((statement) => (statement.kind === 'bindings' ? statement.groups : []));
}
