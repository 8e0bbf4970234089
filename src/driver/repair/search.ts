/**
 * The checker reports where types first clash, which may be far from the slip, and one slip may clash in several
 * places. So after a type error we try likely repairs on the text, and check it again. One that makes the types fit
 * names the slip, and its one message replaces all the errors that it cures. The repairs follow Heeren, Hage and
 * Swierstra's Helium; trying them on an unchanged checker follows Lerner and others, "Searching for type-error
 * messages" (2007).
 */
import type { Code } from '../../diagnostics/codes.js';
import type { Diagnostic, Related } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { bindersOf } from '../../resolve/parts.js';
import type { Binding, Expression } from '../../resolve/tree.js';
import { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import type { CheckedModule } from '../module.js';
import * as calls from './calls.js';
import * as operators from './operators.js';
import { applyEdits, overlaps, type Repair } from './repair.js';
import * as signatures from './signatures.js';
import { Suspect, touches } from './suspect.js';

/** The likelier slip comes first. */
const SLIPS: readonly ((suspect: Suspect) => Iterable<Repair>)[] = [
  signatures.miscountedArrows,
  calls.argumentsInTuple,
  signatures.parametersInTuple,
  calls.indexInBrackets,
  calls.selectionFromArgument,
  calls.negativeArgument,
  calls.swappedArguments,
  calls.swappedComponents,
  calls.ungroupedCall,
  calls.ungroupedOperation,
  calls.tupleAsArguments,
  operators.plusOnText,
  calls.missingArgument,
  operators.listOperator,
  operators.unconvertedOperand,
  operators.missingJoin,
  operators.surplusBrackets,
  operators.unconvertedArgument,
  calls.surplusArgument,
  operators.misusedNumber,
  signatures.outvotedSignature,
];

const REPAIRABLE = new Set<Code>(['type-mismatch', 'missing-instance', 'infinite-type']);
/** Each trial checks the whole module, so both their number and the text that they read are limited. */
const MOST_TRIALS = 120;
const MOST_CHARACTERS = 300_000;
const MOST_ERRORS = 20;
const MOST_CLASHES_SHOWN = 3;

type PlacedError = Diagnostic & { readonly span: Span };

interface Cure {
  readonly repair: Repair;
  readonly suspect: Suspect;
  readonly repaired: CheckedModule;
  readonly cured: readonly PlacedError[];
}

export function blameSlips(module: CheckedModule, check: (file: SourceFile) => CheckedModule): CheckedModule {
  const errors = errorsOf(module);
  let open = errors.filter(
    (error) => REPAIRABLE.has(error.code) && !error.fixes && !module.earlyDiagnostics.includes(error),
  );
  if (open.length === 0 || errors.length > MOST_ERRORS) return module;
  if (errors.some(({ code }) => code === 'input-too-large')) return module;
  const { path, text } = module.file;
  let trials = Math.min(MOST_TRIALS, Math.floor(MOST_CHARACTERS / text.length));

  const findCure = (error: PlacedError): Cure | undefined => {
    let best: Cure | undefined;
    for (const suspect of suspectsFor(module, error, open)) {
      for (const slip of SLIPS) {
        for (const repair of slip(suspect)) {
          if (trials-- <= 0) return best;
          const repaired = check(new SourceFile(path, applyEdits(text, repair.edits)));
          const cured = curedBy(repair, errors, errorsOf(repaired));
          if (!cured.includes(error) || !cured.every((other) => open.includes(other))) continue;
          // An error that is left nearby may be hiding a clash that the repair has caused.
          if (errors.some((other) => !cured.includes(other) && touches(suspect.binding, other.span)))
            continue;
          if (repair.needsSeveralErrors && cured.every(({ span }) => touches(suspect.binding, span)))
            continue;
          if (repair.needsSeveralErrors && !cured.some(({ span }) => touches(suspect.binding, span)))
            continue;
          if (cured.length > (best?.cured.length ?? 0)) best = { repair, suspect, repaired, cured };
          if (cured.length === open.length) return best;
        }
      }
      if (best) return best;
    }
    return undefined;
  };

  let { diagnostics } = module;
  for (const error of [...open]) {
    const cure = trials > 0 && open.includes(error) ? findCure(error) : undefined;
    if (cure === undefined) continue;
    const cured = new Set<Diagnostic>(cure.cured);
    open = open.filter((other) => !cured.has(other));
    diagnostics = [...diagnostics.filter((other) => !cured.has(other)), describe(cure)];
  }
  const unexplained = new Map<Diagnostic, Diagnostic>(
    open.map((error) => [error, withOrigin(module, error)]),
  );
  diagnostics = diagnostics.map((diagnostic) => unexplained.get(diagnostic) ?? diagnostic);
  return {
    ...module,
    diagnostics: diagnostics.toSorted((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0)),
  };
}

function errorsOf({ diagnostics }: CheckedModule): PlacedError[] {
  return diagnostics.filter((error): error is PlacedError => error.severity === 'error' && !!error.span);
}

/** The binding with the error, and then those that share an inferred type with it. */
function* suspectsFor(
  module: CheckedModule,
  error: PlacedError,
  errors: readonly PlacedError[],
): Generator<Suspect> {
  const bindings = module.resolved.groups
    .flatMap((group) => group.bindings)
    .filter(({ span }) => span.file === module.file.path);
  const home = bindings.find((binding) => touches(binding, error.span));
  if (home === undefined) return;
  const learnsFrom = (user: Binding, used: Binding): boolean =>
    bindersOf(used).some(({ id, signature }) => signature === undefined && user.uses.includes(id));
  const neighbours = bindings.filter(
    (other) => other !== home && (learnsFrom(home, other) || learnsFrom(other, home)),
  );
  const spans = errors.map(({ span }) => span);
  for (const binding of [home, ...neighbours]) yield new Suspect(module, binding, spans);
}

/** The errors that a repair removes, or none if it brings a new one. */
function curedBy(
  { edits }: Repair,
  before: readonly PlacedError[],
  after: readonly PlacedError[],
): PlacedError[] {
  const moved = (offset: number): number =>
    edits.reduce(
      (to, { span, text }) => (span.end <= offset ? to + text.length - (span.end - span.start) : to),
      offset,
    );
  const isSame = (old: PlacedError, error: PlacedError): boolean =>
    old.code === error.code && moved(old.span.start) === error.span.start;
  if (!after.every((error) => before.some((old) => isSame(old, error)))) return [];
  return before.filter((old) => !after.some((error) => isSame(old, error)));
}

function describe({ repair, suspect, repaired, cured }: Cure): Diagnostic {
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
function withOrigin(module: CheckedModule, error: PlacedError): Diagnostic {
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
