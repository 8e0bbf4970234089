import { quote } from '../../../diagnostics/english.js';
import { tupleSize } from '../../../resolve/builtins.js';
import { isUnnamed } from '../../../resolve/symbols.js';
import type { Literal } from '../../../resolve/tree.js';
import type { Subject } from '../../reason.js';

const LONGEST_QUOTED_STRING = 24;

/** The subject as it was written, if it is as short as a name, a literal or a chain of selections. */
export function spelling(subject: Subject): string | undefined {
  switch (subject.kind) {
    case 'variable':
    case 'state':
      return isUnnamed(subject.id) ? undefined : subject.name;
    case 'constructor':
      if (!('args' in subject)) return subject.name;
      return subject.args.length === 0 ? subject.constructor.name : undefined;
    case 'literal':
      return spellLiteral(subject.literal);
    case 'select': {
      const target = spelling(subject.target);
      return target && `${target}.${subject.selector.name}`;
    }
    case 'and':
    case 'annotated':
    case 'apply':
    case 'array':
    case 'block-end':
    case 'case':
    case 'class':
    case 'command':
    case 'comprehension':
    case 'error':
    case 'forall':
    case 'function':
    case 'guard':
    case 'guarded':
    case 'handle':
    case 'hole':
    case 'if':
    case 'let':
    case 'list':
    case 'mut':
    case 'named':
    case 'or':
    case 'payload':
    case 'range':
    case 'split':
    case 'struct':
    case 'struct-update':
    case 'timed':
    case 'tuple':
    case 'type':
    case 'view':
    case 'wildcard':
      return undefined;
  }
}

function spellLiteral({ kind, value }: Literal): string | undefined {
  if (kind === 'int') return String(value);
  if (kind === 'float') return /^-?\d{1,5}\.0$/.test(value) ? value : undefined;
  const text = kind === 'string' ? value : String.fromCodePoint(value);
  const mark = kind === 'string' ? '"' : "'";
  return /^[ -~]*$/.test(text) && !/[`"'\\]/.test(text) && text.length <= LONGEST_QUOTED_STRING
    ? mark + text + mark
    : undefined;
}

/** A noun phrase for the subject: "`xs`", "this call of `map`", "this list". */
export function describeSubject(subject: Subject): string {
  const written = spelling(subject);
  if (written !== undefined) return quote(written);
  switch (subject.kind) {
    case 'apply': {
      const callee = spelling(subject.callee);
      if (subject.form === 'sequence') return 'this list';
      if (callee === undefined || subject.form === 'negation') return 'this expression';
      return subject.form === 'prefix' ? `this call of ${quote(callee)}` : `the result of ${quote(callee)}`;
    }
    case 'literal':
      return `this ${{ int: 'number', float: 'number', char: 'character', string: 'string' }[subject.literal.kind]}`;
    case 'constructor':
      return 'args' in subject && tupleSize(subject.constructor.id) !== undefined
        ? 'this tuple'
        : 'this value';
    case 'select':
      return `the field ${quote(subject.selector.name)}`;
    case 'function':
    case 'tuple':
    case 'list':
    case 'struct':
    case 'class':
      return `this ${subject.kind}`;
    case 'struct-update':
      return 'this updated struct';
    case 'comprehension':
      return 'this list';
    case 'command':
      return `this ${quote(subject.form)}`;
    case 'and':
    case 'annotated':
    case 'array':
    case 'block-end':
    case 'case':
    case 'error':
    case 'forall':
    case 'guard':
    case 'guarded':
    case 'handle':
    case 'hole':
    case 'if':
    case 'let':
    case 'mut':
    case 'named':
    case 'or':
    case 'payload':
    case 'range':
    case 'split':
    case 'state':
    case 'timed':
    case 'type':
    case 'variable':
    case 'view':
    case 'wildcard':
      return 'this expression';
  }
}
