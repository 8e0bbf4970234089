/** Bindings among statements. These may create objects, and have effects lifted out of them. */
import type * as Surface from '../../parser/tree.js';
import type { Gathered, Item } from '../binding-rules.js';
import { declareBinders, resolveItem } from '../bindings.js';
import type { Context } from '../context.js';
import { dependencyGroups } from '../dependency.js';
import type { BindingSequence } from '../scope.js';
import type { Binding, Group, Statement } from '../tree.js';
import { stepAsBinding, stepAsStatement, type Step } from './lifting.js';

type RightSide = Surface.RightSide<Surface.Expression>;

/** The bindings that a statement consists of, if it is a binding or a `let` block. */
export function bindingsOf(statement: Surface.Statement): readonly Surface.Binding[] | undefined {
  switch (statement.kind) {
    case 'let':
      return statement.bindings;
    case 'signature':
    case 'equation':
    case 'pattern-binding':
    case 'instance':
      return [statement];
    case 'bind':
    case 'assign':
    case 'update':
    case 'result':
    case 'if':
    case 'case':
    case 'command':
      return undefined;
  }
}

/** Gives groups of bindings, with the lifted `<-` and `send` steps between them. The variables stay in scope. */
export function resolveStatementBindings(
  context: Context,
  { entries, items }: Gathered,
  inClassBody: boolean,
  sequence: BindingSequence = { uses: new Set() },
): Statement[] {
  const binders = declareBinders(context, entries.values(), context.fresh);

  for (const binder of binders.values()) context.scope.add(binder, sequence);

  const lifted = new Map<Binding, Step>();
  const bindings = items.flatMap((item) => {
    const uses = (sequence.uses = new Set());
    const creation = withoutNew(item);
    const resolve = (): Binding => resolveItem(context, creation ?? item, binders, () => [...uses]);
    const [steps, binding] = context.lifting.collect(inClassBody, resolve, sequence);
    const before = steps.map(stepAsBinding);
    before.forEach((standIn, at) => lifted.set(standIn, steps[at]));
    return [...before, creation ? asCreation(binding) : binding];
  });

  const statements: Statement[] = [];
  let run: Group[] | undefined;
  for (const group of dependencyGroups(bindings)) {
    const step = group.bindings.map((binding) => lifted.get(binding)).find((found) => found);
    if (step && group.isRecursive)
      context.report({ kind: 'effect-in-cycle', effect: step.effect, span: step.result.span });
    if (step && step.effect !== 'new' && !group.isRecursive) {
      statements.push(stepAsStatement(step));
      run = undefined;
      continue;
    }
    if (!run) statements.push({ kind: 'bindings', groups: (run = []), span: group.bindings[0].span });
    run.push(step && group.isRecursive ? withoutSteps(group, lifted) : group);
  }
  return statements;
}

/** Leaves placeholders for the steps of a cycle, which has been reported. */
function withoutSteps(group: Group, lifted: ReadonlyMap<Binding, Step>): Group {
  const bindings = group.bindings.map((binding) =>
    lifted.has(binding) ? { ...binding, value: { kind: 'error', span: binding.span } as const } : binding,
  );
  return { ...group, bindings };
}

/** A `new` that is a whole right side is not lifted: it stays in its group, so objects can refer to each other. */
function withoutNew(item: Item): Item | undefined {
  if (item.kind === 'pattern') {
    const rightSide = classCreatedBy(item.binding.rightSide);
    return rightSide && { ...item, binding: { ...item.binding, rightSide } };
  }
  const [equation] = item.entry.equations;
  const rightSide =
    equation?.parameters.length === 0 && !item.entry.isInstance && classCreatedBy(equation.rightSide);
  return rightSide
    ? { ...item, entry: { ...item.entry, equations: [{ ...equation, rightSide }] } }
    : undefined;
}

function classCreatedBy(rightSide: RightSide): RightSide | undefined {
  const [branch] = rightSide.branches;
  const body = branch.guards.length === 0 ? operandOfNew(branch.body) : undefined;
  return body && { ...rightSide, branches: [{ ...branch, body }] };
}

/** `forall x <- xs new c` creates the class `forall x <- xs c`. */
export function operandOfNew(expression: Surface.Expression): Surface.Expression | undefined {
  if (expression.kind === 'new') return expression.operand;
  if (expression.kind !== 'forall' || expression.body.kind !== 'new') return undefined;
  return { ...expression, body: expression.body.operand };
}

function asCreation(binding: Binding): Binding {
  if (binding.kind === 'pattern') return { ...binding, kind: 'new' };
  if (binding.kind !== 'variable') return binding;
  const { binder, value, uses, span } = binding;
  const pattern = { kind: 'variable', id: binder.id, name: binder.name, span: binder.span } as const;
  return { kind: 'new', pattern, binders: [binder], value, uses, span };
}
