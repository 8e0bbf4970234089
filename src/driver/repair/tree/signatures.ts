/** A signature and its equations that disagree. Every use believes the signature, so one slip here makes many errors. */
import { count, quote } from '../../../diagnostics/english.js';
import { tupleSize } from '../../../resolve/builtins.js';
import { bindersIn } from '../../../resolve/parts.js';
import type { Type } from '../../../resolve/tree.js';
import { TypePrinter } from '../../../typecheck/print-type.js';
import { replace, wrap, type Repair } from './repair.js';
import { touches, type Suspect } from './suspect.js';

const COMMON_TYPES = ['Int', 'String', 'Bool', 'Double'];

/** The types of the parameters, and then that of the result. */
function partsOf(signature: Type): Type[] {
  if (signature.kind === 'qualified') return partsOf(signature.type);
  return signature.kind === 'function' ? [signature.parameter, ...partsOf(signature.result)] : [signature];
}

/** `f (x, y) = …` for `f x y = …`. */
export function* parametersInTuple(suspect: Suspect): Generator<Repair> {
  for (const { binder, value } of suspect.definitions) {
    if (value.kind !== 'function' || value.form !== 'equations') continue;
    const edits = value.clauses.flatMap(({ patterns: [tuple, ...others] }) => {
      if (others.length > 0 || tuple.kind !== 'constructor' || !tupleSize(tuple.constructor.id)) return [];
      const parts = tuple.args.map(({ span }) => suspect.text(span));
      const spread = parts.map((part) => (/^[^([].*[ :]/.test(part) ? `(${part})` : part)).join(' ');
      const isSpaced = suspect.module.file.text[tuple.span.start - 1] === ' ';
      return [replace(tuple.span, isSpaced ? spread : ` ${spread}`)];
    });
    if (edits.length < value.clauses.length) continue;
    yield {
      edits,
      span: edits[0].span,
      explain: () => ({
        message: `${quote(binder.name)} is defined to take one tuple, but ${binder.signature ? 'its signature has' : 'it is called with'} separate arguments.`,
        label: 'read as a single parameter',
        hint: `Parameters are separated by spaces: write ${quote(`${binder.name} ${edits[0].text.trim()} = …`)}.`,
      }),
    };
  }
}

/** A signature with one parameter fewer, or one more, than the equations have. */
export function* miscountedArrows(suspect: Suspect): Generator<Repair> {
  for (const { binder, value } of suspect.definitions) {
    const { signature, name } = binder;
    if (signature === undefined || value.kind !== 'function') continue;
    const parts = partsOf(signature);
    const [stated, defined] = [parts.length - 1, value.clauses[0].patterns.length];
    const message = `The signature of ${quote(name)} gives it ${count(stated, 'parameter')}, but it is defined with ${defined}.`;
    const rule = 'A signature has one type for each parameter, and then one for the result';
    if (stated === defined - 1) {
      for (const added of new Set([...parts.map(({ span }) => suspect.text(span)), ...COMMON_TYPES])) {
        const last = parts[stated];
        const places = parts.toReversed().map(({ span }) => wrap(span, `${added} -> `, '').slice(0, 1));
        for (const edits of [...places, wrap(last.span, '', ` -> ${added}`).slice(1)]) {
          const hint = `${rule}: ${suspect.quoted(signature.span, edits)}.`;
          yield { edits, span: signature.span, explain: () => ({ message, label: 'one type short', hint }) };
        }
      }
    }
    if (stated !== defined + 1) continue;
    for (let index = defined; index >= 0; index--) {
      const edits = [replace({ ...parts[index].span, end: parts[index + 1].span.start }, '')];
      const hint = `Add the missing parameter to the definition, or shorten the signature to ${suspect.quoted(signature.span, edits)}.`;
      yield {
        edits,
        span: signature.span,
        needsSeveralErrors: true,
        explain: () => ({ message, label: 'one type more than the definition needs', hint }),
      };
    }
  }
}

/** The definition and its uses agree with each other, and not with the signature. */
export function* outvotedSignature(suspect: Suspect): Generator<Repair> {
  const { binding, module } = suspect;
  if (binding.kind !== 'variable' || binding.isInstance || binding.binder.signature === undefined) return;
  const { name, signature } = binding.binder;
  const { span } = signature;
  if (suspect.errors.every((error) => touches(binding, error))) return;
  const message = `The signature of ${quote(name)} fits neither its definition nor the way it is used.`;
  for (const part of partsOf(signature).toReversed()) {
    for (const other of COMMON_TYPES.filter((type) => type !== suspect.text(part.span))) {
      const edits = [replace(part.span, other)];
      const hint = `Change it to ${suspect.quoted(span, edits)}.`;
      const label = `the types fit with ${quote(other)} here`;
      yield { edits, span: part.span, needsSeveralErrors: true, explain: () => ({ message, label, hint }) };
    }
  }
  const start = module.file.text.lastIndexOf('\n', span.start) + 1;
  if (suspect.text({ ...span, start, end: span.start }).replace(/\s/g, '') !== `${name}::`) return;
  yield {
    edits: [replace({ ...span, start }, '')],
    span,
    isProbe: true,
    needsSeveralErrors: true,
    explain: ({ resolved, typed }) => {
      const binder = bindersIn(resolved.groups).find((other) => other.name === name);
      const scheme = binder && typed.findings.schemes.get(binder.id);
      const inferred = scheme ? `: ${quote(`${name} :: ${new TypePrinter().scheme(scheme)}`)}` : '';
      return {
        message,
        label: 'without this, the types fit',
        hint: `Give it the type that its definition has${inferred}.`,
      };
    },
  };
}
