import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { count, quote } from '../../diagnostics/english.js';
import { nameOf } from '../../resolve/symbols.js';
import type { Span } from '../../source/span.js';
import { TypePrinter } from '../print-type.js';
import type { NamedType } from '../types.js';
import type { Obstacle } from './problems.js';

export function describeObstacle(obstacle: Obstacle, head: NamedType, span: Span): Diagnostic {
  const printer = new TypePrinter([head]);
  const subject = head.args.map((type) => quote(printer.type(type))).join();
  const [reason, rule] = explain(obstacle, quote(nameOf(head.id)), subject);
  return {
    severity: 'error',
    code: 'cannot-derive',
    message: `${quote(printer.type(head))} cannot be derived, because ${reason}.`,
    span,
    notes: [rule],
    hint:
      obstacle.kind === 'struct-without-clause'
        ? `Make ${quote(`deriving (${nameOf(head.id)})`)} the last line of the struct.`
        : `Write the methods yourself: ${quote(`instance ${printer.type(head)} where …`)}`,
  };
}

function explain(obstacle: Obstacle, className: string, subject: string): [reason: string, rule: string] {
  const fromConstructors = 'An instance is derived from the constructors of a type declared with `data`.';
  switch (obstacle.kind) {
    case 'class-parameters':
      return [
        `${className} has ${count(obstacle.amount, 'parameter')}`,
        'Only a class of one parameter can be derived.',
      ];
    case 'not-data':
      return [`${subject} is not a data type`, fromConstructors];
    case 'struct-without-clause':
      return [`${subject} is a struct`, '`deriving instance` is for types declared with `data`.'];
    case 'struct-to-parse':
      return [`${subject} is a struct`, 'A derived `Parse` reads only the name of a constructor.'];
    case 'polymorphic-field':
      return [
        `the field ${quote(obstacle.name)} has type variables or constraints of its own`,
        'Only `Show` can be derived for a struct with a polymorphic field.',
      ];
    case 'abstract':
      return [`the constructors of ${subject} are private to its module`, fromConstructors];
    case 'no-constructors':
      return [`${subject} has no constructors`, fromConstructors];
    case 'higher-kinded':
      return [`${subject} still takes an argument`, 'Only a class of complete types can be derived.'];
    case 'has-parents':
      return [`${subject} includes other types`, 'Only `Show` can be derived for a type declared with `>`.'];
    case 'polymorphic-constructor':
      return [
        `the constructor ${quote(obstacle.name)} has type variables or constraints of its own`,
        'Two values built with it need not hold fields of the same type.',
      ];
    case 'not-enumeration':
      return [
        `the constructor ${quote(obstacle.name)} has fields`,
        'A derived `Parse` reads only the name of a constructor.',
      ];
    case 'inconvertible-method': {
      const { name, scheme } = obstacle.method;
      return [
        `of the method ${quote(`${name} :: ${new TypePrinter().scheme(scheme)}`)}`,
        'The parameter of the class may occur in a method only by itself, in a tuple, or on either side of `->`.',
      ];
    }
  }
}
