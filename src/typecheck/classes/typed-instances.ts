/**
 * A pattern on an `Any` believes what `Typed` says, so an instance that lied would cast anything to
 * anything. Only the compiler makes instances of `Typed`, and those of a subclass must repeat its answer.
 */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { extraId } from '../../resolve/builtins.js';
import type { Expression } from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import { TYPED_ID } from '../builtin-types.js';
import { replaceVariables, sameType } from '../type-operations.js';
import type { TypedModule } from '../typed-tree.js';
import { boundVariable, resolve, type Scheme, type Type } from '../types.js';
import { describeOwnTypedInstance } from './messages.js';
import type { Wanted } from './wanted.js';

const TYPE_OF = extraId('typeOf');

/** An instance whose value, if it is not derived, has been checked. */
interface Instance {
  readonly scheme: Scheme;
  readonly span: Span;
  readonly value?: Expression;
}

export function checkTypedInstance(
  { environment, findings }: Pick<TypedModule, 'environment' | 'findings'>,
  { scheme, span, value }: Instance,
): Diagnostic[] {
  const head = resolve(scheme.type);
  const typed = head.kind === 'named' ? environment.viewAs(head, TYPED_ID) : undefined;
  if (head.kind !== 'named' || typed === undefined) return [];
  const method = value && methodIn(value);
  if (head.id !== TYPED_ID && method && givesOwnType(method, typed.args[0], span, findings)) return [];
  return [describeOwnTypedInstance(head.id, span)];
}

function methodIn(value: Expression): Expression | undefined {
  if (value.kind === 'let') return methodIn(value.body);
  return value.kind === 'struct'
    ? value.fields.find(({ selector }) => selector.id === TYPE_OF)?.value
    : undefined;
}

/** Whether `method` is the overloaded `typeOf`, or gives `(type T)`, at the instance's own type. */
function givesOwnType(
  method: Expression,
  type: Type,
  span: Span,
  findings: TypedModule['findings'],
): boolean {
  if (method.kind === 'function')
    return method.clauses.every(({ guards }) =>
      guards.every(({ body }) => givesOwnType(body, type, span, findings)),
    );
  const source = method.kind === 'apply' ? method.callee : method;
  if (source.kind !== 'type' && !(source.kind === 'variable' && source.id === TYPE_OF)) return false;
  const [dictionary] = (findings.dictionaryArguments.get(source) ?? []) as readonly Wanted[];
  // Inside the instance, the variables of its head, which is at `span`, are rigid.
  const asked =
    dictionary &&
    replaceVariables(dictionary.predicate.args[0], (variable) =>
      variable.kind === 'rigid' && variable.origin.span === span ? boundVariable(variable.name) : variable,
    );
  return asked !== undefined && sameType(asked, type);
}
