/**
 * Supplies the methods that an instance leaves out. One of a superclass comes from the type's instance of
 * that class. Any other is its default, applied to the instance itself: `(/=) = defaultNotEqual eqHour`.
 */
import { preludeId } from '../../resolve/builtins.js';
import { describe } from '../../resolve/messages/index.js';
import { nameOf, type Id } from '../../resolve/symbols.js';
import type { Expression, Name, OmittedMethods, Struct } from '../../resolve/tree.js';
import type { Given } from '../classes/wanted.js';
import { asCandidate, covers, type Candidate } from '../instance-candidate.js';
import { matchType } from '../matching.js';
import { containsError } from '../type-operations.js';
import type { SuppliedMethod } from '../typed-tree.js';
import type { NamedType } from '../types.js';
import type { Context } from './context.js';

export function supplyOmittedMethods(
  context: Context,
  node: Struct,
  { instance, selectors, span }: OmittedMethods,
  type: NamedType,
): void {
  const { environment } = context;
  const ownerOf = ({ id }: Name): Id => environment.selectorInfo(id)?.owner.id ?? type.id;
  const written = new Set(node.fields.map(({ selector }) => ownerOf(selector)));
  const self: Given = { reference: instance, scheme: context.schemeOf(instance) };

  /** The function `id`, applied to the dictionary that `source` gives for `predicate`. */
  const applied = (id: Id, source: Given, predicate: NamedType, { name }: Name): Expression => {
    const variable: Expression = { kind: 'variable', id, name, span };
    const outer = context.givens;
    context.givens = { entries: [source], outer };
    context.findings.dictionaryArguments.set(variable, [
      context.want(predicate, { kind: 'use', name, span }),
    ]);
    context.givens = outer;
    return variable;
  };

  const supply = (selector: Name): SuppliedMethod | undefined => {
    const owner = ownerOf(selector);
    const defaultId = environment.defaultFor(type.id, selector.id);
    // Beside a written `==`, the `/=` has to be its opposite, whatever another instance says.
    const mayInherit = owner !== type.id && (defaultId === undefined || !written.has(owner));
    const view = mayInherit ? environment.viewAs(type, owner) : undefined;
    const source = view && superclassInstance(context, view, type.id);
    if (view && source) {
      const target = applied(preludeId('id'), source, view, selector);
      return { selector, value: { kind: 'select', target, selector, span }, isStuffed: false };
    }
    if (defaultId === undefined) return undefined;
    return { selector, value: applied(defaultId, self, type, selector), isStuffed: false, defaultId };
  };

  if (containsError(type) || containsError(self.scheme.type)) return;
  const supplied: SuppliedMethod[] = [];
  const missing: Name[] = [];
  for (const selector of selectors) {
    const owner = ownerOf(selector);
    const method = supply(selector);
    const mayBeInBrokenInstance = owner !== type.id && environment.instances.isIncomplete(owner);
    if (mayBeInBrokenInstance) continue;
    if (method) supplied.push(method);
    else missing.push(selector);
  }
  context.findings.suppliedMethods.set(node, supplied);
  if (missing.length === 0) return;
  const owners = missing.map((selector) => ({ name: selector.name, from: nameOf(ownerOf(selector)) }));
  const { struct } = node;
  context.emit(
    describe({
      kind: 'missing-fields',
      span,
      struct,
      use: 'instance',
      own: owners.filter(({ from }) => from === struct.name).map(({ name }) => name),
      inherited: owners.filter(({ from }) => from !== struct.name),
    }),
  );
}

/**
 * The instance from which one of the class `heir` takes the methods of `wanted`. It must not be one that
 * could take them back, so it is of a superclass of `heir`, or else it is imported or derived.
 */
function superclassInstance(context: Context, wanted: NamedType, heir: Id): Given | undefined {
  const { environment } = context;
  const fits = ({ head, variables }: Candidate): boolean => matchType(head, variables, wanted) !== undefined;
  const isOfSuperclass = ({ scheme: { type } }: Pick<Given, 'scheme'>): boolean =>
    type.kind === 'named' && type.id !== heir && environment.supertypesOf(heir).has(type.id);

  for (let scope = context.givens; scope; scope = scope.outer) {
    const local = scope.entries.filter(isOfSuperclass).find(({ reference, scheme }) => {
      const candidate = asCandidate(reference, scheme, wanted.id, environment.hierarchy);
      return candidate && fits(candidate);
    });
    if (local) return local;
  }
  const candidates = environment.instances
    .declaredFor(wanted)
    .filter((each) => isOfSuperclass(each.instance!) || !environment.isWrittenHere(each.reference));
  const best =
    candidates.find((each) => candidates.every((other) => covers(other, each))) ?? candidates.at(0);
  return best && { reference: best.reference, scheme: best.instance!.scheme };
}
