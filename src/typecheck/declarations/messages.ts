import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { count, listing, quote } from '../../diagnostics/english.js';
import { nearNames } from '../../diagnostics/near-names.js';
import { moduleOf, nameOf, type Name } from '../../resolve/symbols.js';
import type { InstanceInfo, Kind } from '../interface.js';
import { TypePrinter, variableName } from '../print-type.js';
import { arityOfKind, printKind } from './kinds.js';
import { MOST_PARTS_OF_A_SYNONYM, type DeclarationProblem, type KindMismatch } from './problems.js';

type Message = Omit<Diagnostic, 'severity' | 'span'>;

export function describeDeclarationProblem(problem: DeclarationProblem): Diagnostic {
  return { severity: 'error', span: problem.span, ...messageFor(problem, new TypePrinter()) };
}

function messageFor(problem: DeclarationProblem, printer: TypePrinter): Message {
  switch (problem.kind) {
    case 'kind-mismatch':
      return { code: 'kind-mismatch', ...kindMismatch(problem) };
    case 'kind-signature':
      return {
        code: 'kind-mismatch',
        message: `The kind ${quote(printKind(problem.stated))} does not fit the declaration of ${quote(problem.name.name)}.`,
        label: `this says that it takes ${typeArguments(arityOfKind(problem.stated))}`,
        related: [
          { span: problem.name.span, label: `declared with ${count(problem.parameters, 'parameter')}` },
        ],
      };
    case 'partial-synonym':
      return {
        code: 'partial-synonym',
        message: `The synonym ${quote(problem.name)} needs ${typeArguments(problem.needed)}, but is given ${problem.given || 'none'}.`,
        notes: [
          'A synonym is only an abbreviation, and it cannot be expanded until it has all its arguments.',
        ],
        hint: 'Supply the missing arguments, or declare the type with `data` if it must be passed without them.',
      };
    case 'unbound-variable': {
      const { name, owner, parameters } = problem;
      const [near] = nearNames(name, parameters);
      return {
        code: 'unbound-type-variable',
        message: `The type variable ${quote(name)} is not a parameter of ${quote(owner.name)}.`,
        label: 'nothing says what this stands for',
        hint: near
          ? `Did you mean ${quote(near)}?`
          : `Add it after the name: ${quote([owner.name, ...parameters, name].join(' '))}.`,
      };
    }
    case 'huge-synonym':
      return {
        code: 'input-too-large',
        message: `The synonym ${quote(problem.name)} stands here for a type of more than ${MOST_PARTS_OF_A_SYNONYM.toLocaleString('en')} parts.`,
        notes: [
          'A synonym that uses another twice is twice its size, so a short chain of them can be enormous.',
        ],
        hint: 'Declare one of the types in the chain with `data`, which is not expanded.',
      };
    case 'repeated-ability':
      return {
        code: 'repeated-ability',
        message: `The ability ${quote(nameOf(problem.id))} is listed twice.`,
        notes: [
          'A request goes to the nearest handler of its ability, so a computation can use each ability at one type only.',
        ],
        hint: 'Remove one, or declare a second ability.',
      };
    case 'misplaced-wildcard':
      return {
        code: 'misplaced-wildcard',
        message: 'This type must be written in full, without `_`.',
        notes: [
          'A `_` is filled in from the equations of a value, so only the signature of a value may have one.',
        ],
        hint: 'Write the type, or a type variable.',
      };
    case 'misplaced-constraints':
      return {
        code: 'misplaced-constraints',
        message: 'A type with its own `\\\\` cannot stand here.',
        notes: [
          'Only a whole signature, the argument of a function or the field of a constructor may have one.',
        ],
        hint: 'Move the constraints to the end of the signature, or wrap this type in a struct with one field.',
      };
    case 'not-a-class': {
      const type = quote(printer.type(problem.type));
      const consequence =
        problem.role === 'instance' ? 'it cannot have instances' : 'it cannot be a constraint';
      return {
        code: 'not-a-class',
        message: `${type} is not a type class, so ${consequence}.`,
        hint: problem.isStruct
          ? 'Declare it with `typeclass` instead of `struct`.'
          : 'A class comes first and the type after it, as in `Show Int` or `Eq a`.',
      };
    }
    case 'ambiguous-signature': {
      const variable = quote(problem.variable);
      return {
        code: 'ambiguous-signature',
        message: `The constraint ${quote(printer.predicate(problem.predicate))} is about ${variable}, which the type does not mention.`,
        notes: [`No use of this value could tell what ${variable} is.`],
        hint: 'Remove the constraint, or put it on one of the variables of the type.',
      };
    }
    case 'recursive-synonym':
      return {
        code: 'recursive-synonym',
        message: `The synonym ${quote(problem.cycle[0].name)} is defined in terms of itself${byWayOf(problem.cycle)}.`,
        label: 'expanding this would never end',
        related: problem.cycle.slice(1).map(({ span }) => ({ span, label: 'part of the cycle' })),
        hint: 'Declare a recursive type with `data` or `struct`.',
      };
    case 'invalid-parent': {
      const [child, parent] = [quote(problem.child.name), quote(printer.type(problem.parent))];
      return {
        code: 'invalid-parent',
        message:
          problem.form === 'struct'
            ? `The struct ${child} cannot extend ${parent}, which is not a struct.`
            : `The data type ${child} cannot include ${parent}, which is not a declared data type.`,
        notes: [
          'A struct adds fields to other structs, with `<`. A data type adds constructors to other data types, with `>`.',
        ],
        hint: `To hold a value of type ${parent}, give ${child} a ${problem.form === 'struct' ? 'field' : 'constructor'} for it.`,
      };
    }
    case 'subtype-cycle':
      return {
        code: 'subtype-cycle',
        message: `${quote(problem.cycle[0].name)} extends itself${byWayOf(problem.cycle)}.`,
        label: 'this closes the cycle',
        related: problem.cycle.slice(0, -1).map(({ span }) => ({ span, label: 'part of the cycle' })),
        hint: 'Move what the types share into a new type that each of them extends.',
      };
    case 'conflicting-parents':
      return {
        code: 'conflicting-parents',
        message: `${quote(problem.name)} extends both ${quote(printer.type(problem.first))} and ${quote(printer.type(problem.second))}.`,
        notes: [`What it inherits from ${quote(nameOf(problem.first.id))} would have two different types.`],
        hint: 'A type may be reached through several parents only with the same arguments each time.',
      };
    case 'private-type': {
      const type = quote(problem.type.name);
      return {
        code: 'private-type',
        message: `${problem.user ? quote(problem.user) : 'This instance'} is public, but it mentions the private type ${type}.`,
        related: [{ span: problem.type.span, label: 'declared in the private part' }],
        hint: `Make both private, or export ${type} without its insides by giving its kind in the public part, as in ${quote(`${problem.type.name} :: *`)}.`,
      };
    }
    case 'duplicate-instance': {
      const { first, second } = problem;
      const isImported = first.span.file !== second.span.file;
      return {
        code: 'duplicate-instance',
        message: `There is already an instance of ${quote(printer.type(second.scheme.type))}.`,
        related: isImported ? [] : [{ span: first.span, label: 'the first one' }],
        notes: isImported ? [`It comes from the module ${quote(moduleOf(first.id) ?? '')}.`] : [],
        hint: 'Remove this one, or drop the word `instance` and use it as an ordinary struct value.',
      };
    }
    case 'default-of-value':
      return {
        code: 'invalid-default',
        message: `${quote(problem.name)} is not an instance.`,
        hint: 'A default orders two instances of one class by their names, as in `default intInt < intFloat`.',
      };
    case 'default-across-classes':
      return {
        code: 'invalid-default',
        message: 'A default must order two instances of the same class.',
        notes: [
          [problem.preferred, problem.other].map((instance) => signatureOf(instance, printer)).join('\n'),
        ],
      };
    case 'default-cycle':
      return {
        code: 'invalid-default',
        message:
          problem.preferred === problem.other
            ? `${quote(problem.other)} cannot be preferred to itself.`
            : `${quote(problem.preferred)} cannot be preferred to ${quote(problem.other)}, which is already preferred to it.`,
        hint: 'Defaults may not form a cycle. Remove one of them.',
      };
    case 'default-of-private':
      return {
        code: 'invalid-default',
        message: `This default is public, but the instance ${quote(problem.name)} is private.`,
        hint: 'Move the default to the private part, or the instance to the public part.',
      };
  }
}

function kindMismatch({ head, given, expected, firstUse }: KindMismatch): Omit<Message, 'code'> {
  const name = quote(head.name);
  const takes = arityOfKind(head.kind);
  const amount = given || 'none';
  if (head.is === 'variable' && expected === 'ability') {
    return {
      message: `The variable ${name} cannot stand for a single ability.`,
      hint: `A variable stands for all the other abilities, after a bar: ${quote(`{… | ${head.name}}`)}.`,
    };
  }
  if (head.is === 'variable') {
    return {
      message:
        takes === given + arityOfKind(expected)
          ? `The type variable ${name} is used at two different kinds.`
          : `The type variable ${name} takes ${typeArguments(takes)} elsewhere, but ${given + arityOfKind(expected) || 'none'} here.`,
      related: firstUse && [{ span: firstUse, label: `${name} has the kind ${quote(printKind(head.kind))}` }],
      hint: 'A variable stands for the same type throughout. Use a different variable for a different type.',
    };
  }
  if (given > takes) {
    return {
      message: `${name} takes ${typeArguments(takes)}, but is given ${amount}.`,
      label: `${count(given - takes, 'argument')} too many`,
      hint:
        takes > 0
          ? 'An argument of several words needs parentheses, as in `Maybe (Either a b)`.'
          : 'Is an `->` or a comma missing?',
    };
  }
  if (expected === '*' && given < takes) {
    const placeholder = (i: number): string =>
      isTakingRow(afterArguments(head.kind, i)) ? '{…}' : variableName(i);
    const example = quote([head.name, ...Array.from({ length: takes }, (_, i) => placeholder(i))].join(' '));
    return {
      message: `${name} needs ${typeArguments(takes)}, but is given ${amount}.`,
      label: `${count(takes - given, 'argument')} missing`,
      hint:
        head.is === 'class'
          ? `${name} is a class. It constrains a type variable at the end of a signature: ${quote(`a -> a \\\\ ${example.slice(1, -1)}`)}.`
          : `Write it as in ${example}, in parentheses if it is itself an argument.`,
    };
  }
  if (expected === 'row' && resultOf(head.kind) === 'ability') {
    return {
      message: 'The abilities of an `Eff` are listed between braces, even if there is only one.',
      hint: `Write ${quote(`{${head.name}${takes > 0 ? ' …' : ''}}`)}.`,
    };
  }
  if (expected === 'ability' && given < takes && resultOf(head.kind) === 'ability')
    return { message: `The ability ${name} needs ${typeArguments(takes)}, but is given ${amount}.` };
  const surplus = arityOfKind(expected) - (takes - given);
  return {
    message: `${describeKind(expected)} is needed here, but this is ${describeKind(afterArguments(head.kind, given)).toLowerCase()}.`,
    hint:
      surplus > 0 && surplus <= given
        ? `Leave out the last ${surplus === 1 ? 'argument' : `${surplus} arguments`} of ${name}.`
        : undefined,
  };
}

function isTakingRow(kind: Kind): boolean {
  return typeof kind !== 'string' && kind.from === 'row';
}

function resultOf(kind: Kind): Kind {
  return afterArguments(kind, Infinity);
}

function afterArguments(kind: Kind, given: number): Kind {
  return given === 0 || typeof kind === 'string' ? kind : afterArguments(kind.to, given - 1);
}

function describeKind(kind: Kind): string {
  if (typeof kind === 'string')
    return { '*': 'A complete type', row: 'A row of abilities', ability: 'An ability' }[kind];
  return `A type that still takes ${count(arityOfKind(kind), 'argument')} (kind ${quote(printKind(kind))})`;
}

function typeArguments(amount: number): string {
  return amount === 0 ? 'no type arguments' : count(amount, 'type argument');
}

function byWayOf([, ...others]: readonly Name[]): string {
  return others.length === 0 ? '' : `, by way of ${listing(others.map(({ name }) => quote(name)))}`;
}

function signatureOf({ name, scheme }: InstanceInfo, printer: TypePrinter): string {
  return quote(`${name} :: ${printer.scheme(scheme)}`);
}
