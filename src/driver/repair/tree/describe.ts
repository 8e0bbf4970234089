/** The message for a repair that works, and what can be added to an error where none does. */
import type { Diagnostic, Related } from '../../../diagnostics/diagnostic.js';
import { quote } from '../../../diagnostics/english.js';
import { bindersOf } from '../../../resolve/parts.js';
import type { Expression } from '../../../resolve/tree.js';
import type { Span } from '../../../source/span.js';
import type { CheckedModule } from '../../module.js';
import { overlaps, type PlacedError, type Repair } from './repair.js';
import { suspectsFor, touches, type Suspect } from './suspect.js';

const MOST_CLASHES_SHOWN = 3;

export function describeRepair(
  repair: Repair,
  suspect: Suspect,
  cured: readonly PlacedError[],
  repaired: CheckedModule,
): Diagnostic {
  const { span, edits } = repair;
  const { defersToChecker, ...words } = repair.explain(repaired, cured);
  const fixes = repair.isProbe || !words.hint ? undefined : [{ title: words.hint.replace(/\.$/, ''), edits }];
  const exact = cured.find((error) => error.span.start === span.start && error.span.end === span.end);
  if (exact && defersToChecker) return { ...exact, hint: words.hint, fixes };

  const clashes = cured.slice(0, MOST_CLASHES_SHOWN).flatMap((error) => placesOf(error, span, suspect));
  const related = [...originOf(suspect, suspect.expressionAt(span)), ...clashes];
  const distinct = related.filter(
    (place, i) => related.findIndex((other) => overlaps(other.span, place.span)) === i,
  );
  return { severity: 'error', code: cured[0].code, span, ...words, related: distinct, fixes };
}

/** Where no repair fits, the fault may still lie in a definition whose type was inferred, so that is shown too. */
export function withOrigin(module: CheckedModule, error: PlacedError): Diagnostic {
  const [suspect] = suspectsFor(module, error, [error]);
  const subject = suspect?.expressionAt(error.span);
  if (subject === undefined || error.code !== 'type-mismatch') return error;
  const receiver = suspect.calls.find(({ args }) => args.includes(subject))?.callee;
  const related = error.related ?? [];
  const origins = [subject.kind === 'apply' ? subject.callee : subject, receiver]
    .flatMap((use) => originOf(suspect, use))
    .filter(({ span }) => !related.some((place) => overlaps(place.span, span)));
  return origins.length === 0 ? error : { ...error, related: [...related, ...origins] };
}

/** Where a variable has its type from, if no signature states it. */
function originOf(suspect: Suspect, use: Expression | undefined): Related[] {
  if (use === undefined) return [];
  const definition = suspect.inferredDefinitionOf(use);
  if (definition === undefined || overlaps(definition.span, use.span)) return [];
  const { binder, value } = definition;
  const place = value.kind === 'literal' ? value.span : binder.span;
  return [{ span: place, label: `${quote(binder.name)} gets its type here` }];
}

/** The places of a cured error that help to understand the slip. */
function placesOf(error: PlacedError, slip: Span, suspect: Suspect): readonly Related[] {
  if (slip.start <= error.span.start && error.span.end <= slip.end)
    return (error.related ?? []).filter((place) => isSignature(suspect, place));
  const [binder] = bindersOf(suspect.binding);
  const user = suspect.module.resolved.groups
    .flatMap(({ bindings }) => bindings)
    .find((binding) => touches(binding, error.span));
  if (binder === undefined || user === suspect.binding || !user?.uses.includes(binder.id)) return [];
  const cause = binder.signature ? '' : `, through the type inferred for ${quote(binder.name)}`;
  return [{ span: error.span, label: `that makes the types clash here${cause}` }];
}

/** Of the places that the checker gave, only a signature is sure not to be an effect of the slip. */
function isSignature({ definitions }: Suspect, { span }: Related): boolean {
  return definitions.some(
    ({ binder }) => binder.signature !== undefined && overlaps(binder.signature.span, span),
  );
}
