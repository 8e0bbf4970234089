/** Messages for why a type was expected. */
import type { Related } from '../../../diagnostics/diagnostic.js';
import { ordinal, quote } from '../../../diagnostics/english.js';
import { isUnnamed, nameOf } from '../../../resolve/symbols.js';
import type { Span } from '../../../source/span.js';
import type { Subsumption } from '../../constraint.js';
import type { ArgumentReason, PartReason, Reason, SiblingReason } from '../../reason.js';
import type { Type } from '../../types.js';
import type { Presenter } from './presenter.js';
import { spelling } from './subject.js';

const SIBLINGS: Record<SiblingReason['of'], { readonly first: string; readonly all: string }> = {
  if: { first: 'the first branch has type', all: 'Both branches of an `if`' },
  case: { first: 'the first alternative gives', all: 'The results of all the alternatives' },
  equation: { first: 'the first equation returns', all: 'The results of all the equations of a function' },
  guard: { first: 'the first guard gives', all: 'The results of all the guards' },
  list: { first: 'the first element has type', all: 'All the elements of a list' },
};

const OPERANDS: Partial<Record<string, string>> = { new: 'a `Class`', handle: 'a computation' };

/** A clause that says what type is needed and who needs it. It is meant to be followed by ", but …". */
export function expectation(reason: Reason, expected: Type, show: Presenter): string {
  const type = show.quoted(expected);
  switch (reason.kind) {
    case 'inferred':
      return `the code around it needs type ${type} here`;
    case 'signature':
      return `${signatureOf(reason.name)} says that it has type ${type}`;
    case 'annotation':
      return `the annotation says ${type}`;
    case 'recursion':
      return `${quote(reason.name)} is used as a value of type ${type}`;
    case 'argument':
      return `${describeArgument(reason)} must have type ${type}${reason.alternative ? ` or ${show.quoted(reason.alternative)}` : ''}`;
    case 'condition':
      return `${reason.of === 'if' ? 'the condition of an `if`' : 'a guard'} must have type ${type}`;
    case 'generator':
      return 'a generator takes its values from a list';
    case 'sibling':
      return `${SIBLINGS[reason.of].first} ${type}`;
    case 'part':
      return partExpectation(reason, type);
    case 'field':
      return `${describeField(reason, show)} must have type ${type}`;
    case 'selection':
      return `${quote(reason.selector.name)} is a field of ${type}`;
    case 'assumption':
      return `${quote(reason.name)} needs a subtype of ${type}`;
    case 'pattern':
      return `the value being matched has type ${type}`;
    case 'struct-pattern':
      return `this pattern matches a value of type ${type}`;
    case 'statement':
      return `${reason.binds ? 'the right side of `<-`' : 'a statement'} must be an action, a request or a procedure of this object`;
    case 'keyword':
      return `${quote(reason.keyword)} needs ${OPERANDS[reason.keyword] ?? 'an `Action`'}`;
    case 'monadic':
      return `this block runs in the monad ${show.quoted(reason.monad)}, so this statement must have type ${type}`;
    case 'handler':
      return `each alternative of this handler must give a computation of type ${type}`;
    case 'time':
      return `${quote(reason.keyword)} needs a \`Time\``;
    case 'state':
      return `the state variable ${quote(reason.variable.name)} has type ${type}`;
    case 'mut':
      return `${quote(reason.variable.name)} writes through to ${quote(nameOf(reason.variable.owner))}, so its new value must have type ${type}`;
    case 'update':
      return `${{ array: 'what is updated by index', index: 'an index', element: `an element of ${quote(reason.array)}` }[reason.part]} must have type ${type}`;
    case 'view':
      return `a ${reason.form} is applied to the value being matched, so this one must have type ${type}`;
    case 'pattern-argument':
      return `the ${ordinal(reason.index + 1)} argument of the pattern ${quote(reason.name)} must have type ${type}`;
    case 'same-variable':
      return `the left side of \`||\` binds ${quote(reason.name)} at type ${type}`;
  }
}

function signatureOf(name: string): string {
  return isUnnamed(name) ? 'the instance declaration' : `the signature of ${quote(name)}`;
}

function describeField({ struct, selector }: Extract<Reason, { kind: 'field' }>, show: Presenter): string {
  const info = show.environment.typeInfo(struct.id);
  const noun = info?.form === 'struct' && info.isClass ? 'method' : 'field';
  return `the ${noun} ${quote(selector.name)} of ${quote(struct.name)}`;
}

function describeArgument({ call, index }: ArgumentReason): string {
  const name = spelling(call.callee);
  const callee = name === undefined ? 'this function' : quote(name);
  switch (call.form) {
    case 'infix':
      return `the ${index === 0 ? 'left' : 'right'} side of ${callee}`;
    case 'index':
      return index === 0 ? 'what stands before `!`' : 'an index';
    case 'negation':
      return 'the operand of `-`';
    case 'sequence':
      return 'each bound of this sequence';
    case 'prefix':
      return `the ${call.args.length === 1 ? '' : `${ordinal(index + 1)} `}argument of ${callee}`;
  }
}

function partExpectation({ part, outer }: PartReason, type: string): string {
  if (part === 'element') return `the elements of this list must have type ${type}`;
  if (part === 'yield') return `the result of this block must have type ${type}`;
  if (part === 'component') return `this part of the tuple must have type ${type}`;
  if (outer.kind === 'signature') return `${signatureOf(outer.name)} says that it returns ${type}`;
  if (outer.kind === 'recursion')
    return `a recursive call of ${quote(outer.name)} is used as a value of type ${type}`;
  if (outer.kind === 'field') return `${quote(outer.selector.name)} must return ${type}`;
  return `this function must return ${type}`;
}

/** Paragraphs that trace an expectation back to where it started. */
export function background(reason: Reason, show: Presenter): string[] {
  switch (reason.kind) {
    case 'sibling':
      return [`${SIBLINGS[reason.of].all} must have the same type.`];
    case 'argument': {
      const name = spelling(reason.call.callee);
      const isWritten = reason.call.form === 'prefix' || reason.call.form === 'infix';
      return name !== undefined && isWritten ? [show.signature(name, reason.callee)] : [];
    }
    case 'same-variable':
      return [
        'Either side may be the one that matches, so both must bind the same variables at the same types.',
      ];
    case 'assumption':
      return [show.signature(reason.name, reason.scheme)];
    case 'part': {
      const { outer, whole, part } = reason;
      if (outer.kind === 'part' && outer.part !== 'result') return background(outer, show);
      const isPlain =
        ['inferred', 'recursion'].includes(outer.kind) || (part === 'result' && outer.kind === 'signature');
      return isPlain
        ? []
        : [
            `That is because ${expectation(outer, whole, show)}.`,
            ...(outer.kind === 'part' ? [] : background(outer, show)),
          ];
    }
    case 'annotation':
    case 'condition':
    case 'field':
    case 'generator':
    case 'handler':
    case 'inferred':
    case 'keyword':
    case 'monadic':
    case 'mut':
    case 'pattern-argument':
    case 'pattern':
    case 'recursion':
    case 'selection':
    case 'signature':
    case 'state':
    case 'statement':
    case 'struct-pattern':
    case 'time':
    case 'update':
    case 'view':
      return [];
  }
}

/** The other places in the program that an expected type came from. */
export function originsOf(
  { expected, reason, subject }: Pick<Subsumption, 'expected' | 'reason' | 'subject'>,
  show: Presenter,
): Related[] {
  const stated = statedOrigin(reason, expected, show);
  if (stated !== undefined) return [stated];
  const span = causeOf(expected, subject.span);
  return span ? [{ span, label: `${show.quoted(expected)} is expected because of this` }] : [];
}

function statedOrigin(reason: Reason, expected: Type, show: Presenter): Related | undefined {
  switch (reason.kind) {
    case 'signature':
    case 'annotation':
      return { span: reason.span, label: 'expected because of this' };
    case 'sibling':
    case 'same-variable':
      return { span: reason.first, label: `this has type ${show.quoted(expected)}` };
    case 'monadic':
      return reason.decidedBy && { span: reason.decidedBy, label: 'this statement decides the monad' };
    case 'mut':
      return { span: reason.variable.span, label: 'it stands for this part of the state' };
    case 'state': {
      const { signature, span } = reason.variable;
      return { span: signature?.span ?? span, label: 'declared here' };
    }
    case 'part':
      return statedOrigin(reason.outer, reason.whole, show);
    case 'struct-pattern':
      return statedOrigin(reason.source, expected, show);
    case 'pattern':
      if (reason.value)
        return { span: reason.value.span, label: `this has type ${show.quoted(reason.value.type)}` };
      return reason.outer?.kind === 'signature' ? statedOrigin(reason.outer, expected, show) : undefined;
    case 'argument':
    case 'assumption':
    case 'condition':
    case 'field':
    case 'generator':
    case 'handler':
    case 'inferred':
    case 'keyword':
    case 'pattern-argument':
    case 'recursion':
    case 'selection':
    case 'statement':
    case 'time':
    case 'update':
    case 'view':
      return undefined;
  }
}

/** The place that decided a type which started as an unknown, unless it overlaps `here`. */
export function causeOf(type: Type, here: Span): Span | undefined {
  const span = type.kind === 'meta' ? type.cause?.subject.span : undefined;
  return span && (span.end <= here.start || span.start >= here.end) ? span : undefined;
}
