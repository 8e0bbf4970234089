import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { capitalised, listing, quote } from '../../diagnostics/english.js';
import { LIST, preludeId } from '../../resolve/builtins.js';
import { PRELUDES } from '../../resolve/preludes.js';
import { isUnnamed, moduleOf, nameOf, type Id } from '../../resolve/symbols.js';
import type { Span } from '../../source/span.js';
import { FLOAT, FLOATING_ID, INT_LITERAL_ID, MSG, TYPED_ID } from '../builtin-types.js';
import type { Environment } from '../environment.js';
import type { Candidate } from '../instance-candidate.js';
import { TypePrinter } from '../print-type.js';
import { collectMetas, replaceVariables, sameType } from '../type-operations.js';
import {
  boundVariable,
  isNamed,
  namedType,
  resolve,
  type NamedType,
  type RigidVariable,
  type Type,
} from '../types.js';
import { groupAlike } from './grouping.js';
import { FRACTIONAL, kindOfClass, WHOLE, type NumberKind } from './number-classes.js';
import { conversionHint, describeMixedNumber, typesOfKind } from './number-messages.js';
import type { InstanceProblem } from './problems.js';
import type { Wanted } from './wanted.js';

type Message = Omit<Diagnostic, 'severity' | 'span'>;

const MOST_REPEATS = 3;
const CONSTRUCTOR_NAME = /^[\p{Lu}\p{Lt}:(]/u;
const DERIVABLE = new Set(['Eq', 'Ord', 'Show'].map(preludeId));
const DERIVABLE_FOR_ENUMERATIONS = new Set(['Enum', 'Parse'].map(preludeId));
const NUMERIC = new Set(['Num', 'IntLiteral'].map(preludeId));

export function describeInstanceProblem(problem: InstanceProblem, environment: Environment): Diagnostic {
  const { wanted } = problem;
  const message = new InstanceMessages(wanted, environment).of(problem);
  const related = [...(wanted.origin.related?.() ?? []), ...(message.related ?? [])];
  return { severity: 'error', span: wanted.origin.span, ...message, related };
}

class InstanceMessages {
  private readonly printer: TypePrinter;
  /** From the constraint that the program asked for, down to the one that failed. */
  private readonly chain: NamedType[] = [];
  private readonly className: string;
  /** What the program wrote: a name, a literal or a constructor. */
  private readonly user: string;

  constructor(
    private readonly wanted: Wanted,
    private readonly environment: Environment,
  ) {
    for (let link: Wanted | undefined = wanted; link; link = link.parent) this.chain.push(link.predicate);
    this.chain.reverse();
    this.printer = new TypePrinter([this.chain[0], wanted.predicate]);
    this.className = nameOf(wanted.predicate.id);
    this.user = quote(wanted.origin.name);
  }

  of(problem: InstanceProblem): Message {
    switch (problem.kind) {
      case 'missing':
        return this.missing(problem.others);
      case 'overlap':
        return {
          code: 'ambiguous-instance',
          message: `Several instances fit ${this.show(this.wanted.predicate)}, and none is the most specific.`,
          label: this.need(),
          notes: [this.candidateList(problem.candidates)],
          hint: `Declare an instance for exactly this type${orPrefer(problem.candidates)}.`,
        };
      case 'ambiguous':
        if (this.wanted.predicate.id === INT_LITERAL_ID && problem.candidates.length > 0)
          return this.ambiguousNumber(problem.candidates);
        return problem.candidates.length > 0
          ? this.ambiguous(problem.candidates)
          : this.unsatisfiable(problem.others);
      case 'untold-type':
        return {
          code: 'ambiguous-instance',
          message: `The type ${this.show(this.chain[0].args[0])} must be known in full here, since it is kept for run time.`,
          label: `nothing says what ${this.show(this.wanted.predicate.args[0])} is`,
          hint: 'State a type without variables, as in `toAny ([] :: [Int])`.',
        };
      case 'endless':
        return {
          code: 'endless-instance',
          message: `The search for an instance of ${this.show(this.chain[0])} does not end.`,
          label: this.need(),
          notes: ['Each instance that fits needs another, no simpler than itself.'],
          hint: "The constraints after an instance's `\\\\` should be about parts of its type, as in `Eq [a] \\\\ Eq a`.",
        };
    }
  }

  private missing(others: readonly Wanted[]): Message {
    const { predicate, origin } = this.wanted;
    const lacking = groupAlike([this.wanted, ...others]).map(([first]) => first.predicate);
    const related = others
      .filter((other, at) => other.origin.span.start !== (others[at - 1] ?? this.wanted).origin.span.start)
      .slice(0, MOST_REPEATS)
      .map((other) => ({
        span: other.origin.span,
        label:
          other.predicate.id === predicate.id ? 'and here' : `and this needs ${this.show(other.predicate)}`,
      }));
    const common = {
      code: 'missing-instance',
      label: this.need(),
      related,
      notes: this.chainNotes(),
    } as const;
    const rigid = predicate.args.map(rigidHead).find((variable) => variable !== undefined);
    if (rigid !== undefined) {
      const message = this.notAssumed(rigid, lacking);
      const causes = origin.kind === 'derived' ? [] : (message.related ?? []);
      return { ...common, ...message, related: [...causes, ...related] };
    }
    const kind = kindOfClass(predicate.id);
    if (kind && origin.kind === 'use' && this.chain.length === 1)
      return { ...this.wrongNumber(kind), related };
    if (origin.kind === 'literal' && this.chain.length === 1)
      return { ...this.notANumber(predicate.args[0]), related };
    if (origin.kind === 'use' && isNamed(predicate.args[0], MSG.id))
      return { ...common, ...this.resultOfAction() };
    return {
      ...common,
      message: `There is no instance of ${this.show(predicate)}, which ${this.requester()} needs.`,
      ...this.remedy(common.notes, lacking),
    };
  }

  private resultOfAction(): Pick<Message, 'message' | 'notes' | 'hint'> {
    return {
      message: `${capitalised(this.requester())} is given the result of an action, but an action gives no value.`,
      notes: [
        'An action runs later, and its caller does not wait. Sending it yields only a `Msg`, which stands for the message.',
      ],
      hint: 'To get a value from an object, run a `request` with `<-`.',
    };
  }

  private wrongNumber(kind: NumberKind): Message {
    const type = resolve(this.wanted.predicate.args[0]);
    return {
      code: 'type-mismatch',
      message: `${this.user} needs a ${kind.adjective} number, of type ${typesOfKind(kind)}, but here it is used at ${this.show(type)}.`,
      label: `used at ${this.show(type)}`,
      hint: type.kind === 'named' ? conversionHint(type, kind.usual, this.wanted.origin.name) : undefined,
    };
  }

  /** To its user, `not 1` is a clash of two types, whatever class stands behind the literal. */
  private notANumber(type: Type): Message {
    const expected = this.show(type);
    const known = resolve(type);
    if (known.kind === 'function') {
      return {
        code: 'type-mismatch',
        message: `The number ${this.user} is used as a function.`,
        label: `expected ${expected}`,
        hint: 'Is an operator or a comma missing after it?',
      };
    }
    if (this.wanted.predicate.id === FLOATING_ID) {
      return {
        code: 'type-mismatch',
        message: `Expected ${expected}, but found the number ${this.user}.`,
        label: 'this is a `Float` or a `Double`',
        hint: known.kind === 'named' ? conversionHint(FLOAT, known) : undefined,
      };
    }
    const id = known.kind === 'named' ? known.id : '';
    const asList =
      this.wanted.origin.name === '0'
        ? 'The empty list is `[]`. A list with just this number in it is `[0]`.'
        : 'Put it between brackets to make a list of one element.';
    const hints: Record<string, string> = {
      Bool: 'A number is not a truth value. Write `True` or `False`, or compare: `n /= 0`.',
      Char: `Write a character between single quotes, or convert its code with ${quote(`chr ${this.wanted.origin.name}`)}.`,
      Time: `Give the unit: ${quote(`sec ${this.wanted.origin.name}`)} or ${quote(`millisec ${this.wanted.origin.name}`)}.`,
      [LIST]: expected === '`String`' ? 'Turn a number into text with `show`.' : asList,
      [preludeId('Maybe')]: `Wrap it: ${quote(`Just ${this.wanted.origin.name}`)}.`,
    };
    return {
      code: 'type-mismatch',
      message: `Expected ${expected}, but found the number ${this.user}.`,
      label: 'this is a number',
      notes: [
        `A whole number can be an \`Int\`, a \`Float\`, or any other type with an instance of \`IntLiteral\`.`,
      ],
      hint: hints[id],
    };
  }

  private notAssumed(
    { name, origin }: RigidVariable,
    lacking: readonly NamedType[],
  ): Pick<Message, 'message' | 'related' | 'hint'> {
    const constraint = this.printer.type(this.wanted.predicate);
    const owner = quote(origin.owner);
    const places = {
      signature: this.wanted.origin.kind === 'derived' ? 'the instance' : `the signature of ${owner}`,
      annotation: 'the annotation',
      field: `the type of the field ${owner}`,
      argument: 'the type of the polymorphic argument',
      existential: `the constructor ${owner}`,
      operation: `the operation ${owner}`,
    };
    const place = places[origin.kind];
    if (this.wanted.origin.kind === 'derived' && isUnnamed(origin.owner)) {
      return {
        message: `${capitalised(this.requester())} needs ${quote(constraint)}, which \`deriving\` does not infer.`,
        hint: 'Declare the instance apart from the type, and state its constraints after `\\\\`.',
      };
    }
    const constraints = lacking.map((predicate) => this.printer.type(predicate)).join(', ');
    const isFirst = !this.wanted.givens?.entries.length;
    return {
      message: `${capitalised(this.requester())} needs ${quote(constraint)}, but ${place} does not ask for it.`,
      related: [{ span: origin.span, label: `${quote(name)} may be any type at all` }],
      hint: isFirst
        ? `Add ${quote(`\\\\ ${constraints}`)} at the end of ${place}.`
        : `Add ${quote(constraints)} to the constraints of ${place}.`,
    };
  }

  private remedy(notes: readonly string[], lacking: readonly NamedType[]): Pick<Message, 'notes' | 'hint'> {
    const { predicate, origin } = this.wanted;
    const subject = predicate.args.length === 1 ? resolve(predicate.args[0]) : undefined;
    if (origin.kind === 'derived' && (origin.name === '' || subject?.kind === 'function')) {
      return {
        hint:
          subject?.kind === 'function'
            ? 'Write the instance yourself, and say what to do with that field.'
            : undefined,
      };
    }
    if (subject?.kind === 'function') {
      return {
        notes: [...notes, `${this.show(subject)} is the type of a function.`],
        hint:
          origin.name === '-'
            ? 'A negative argument needs parentheses: `abs (-3)`, since `abs -3` subtracts 3 from `abs`.'
            : 'Has a function here been given too few arguments?',
      };
    }
    if (subject?.kind === 'named' && NUMERIC.has(predicate.id)) {
      if (subject.id === LIST)
        return {
          hint: `${origin.name === '+' ? 'Lists and strings are joined with `++`. ' : ''}To compute with each element, use \`map\`.`,
        };
      if (subject.id === preludeId('Maybe'))
        return { hint: 'Take the number out with `case` first, and say what `Nothing` should give.' };
      if (subject.id === 'Char')
        return { hint: 'Convert between characters and their codes with `ord` and `chr`.' };
    }
    const derivation = subject?.kind === 'named' ? this.derivation(subject, lacking) : undefined;
    if (derivation !== undefined) return { hint: `Let the compiler write it: ${derivation}` };
    const existing = this.environment.instances.instancesOf(predicate.id);
    const types = existing.map(({ head }) =>
      head.args.length === 1 ? this.show(head.args[0]) : this.show(head),
    );
    const survey =
      types.length === 0
        ? 'has no instances yet'
        : `has ${types.length === 1 ? 'an instance' : 'instances'} for ${listing(types, 'and', 8)}`;
    const isOwnType = subject?.kind !== 'named' || moduleOf(subject.id) !== undefined;
    return {
      notes: [...notes, `${quote(this.className)} ${survey}.`],
      hint:
        isOwnType || !isInPrelude(predicate.id)
          ? `Declare one: ${quote(`instance ${this.printer.type(predicate)} where …`)}`
          : undefined,
    };
  }

  /** How `deriving` would supply the instance, if it can. */
  private derivation({ id }: NamedType, lacking: readonly NamedType[]): string | undefined {
    const info = this.environment.typeInfo(id);
    const classId = this.wanted.predicate.id;
    const classes = lacking.filter((other) => other.id === classId || DERIVABLE.has(other.id));
    const clause = quote(`deriving (${classes.map((other) => nameOf(other.id)).join(', ')})`);
    const isOwn = this.environment.isDeclaredHere(id);
    if (info?.form === 'struct' && !info.isClass && isOwn && DERIVABLE.has(classId))
      return `add ${clause} as the last line of ${quote(`struct ${info.name}`)}.`;
    if (
      info?.form !== 'data' ||
      info.parents.length > 0 ||
      moduleOf(id) === undefined ||
      this.environment.isAbstract(id)
    )
      return undefined;
    const isEnumeration = info.constructors.every(({ fields }) => fields.length === 0);
    if (!DERIVABLE.has(classId) && !(isEnumeration && DERIVABLE_FOR_ENUMERATIONS.has(classId)))
      return undefined;
    if (isOwn) return `add ${clause} at the end of ${quote(`data ${info.name}`)}.`;
    const variables = info.parameters.map(boundVariable);
    const signature = new TypePrinter().scheme({
      variables: info.parameters,
      predicates: variables.map((variable) => namedType(classId, [variable])),
      type: namedType(classId, [namedType(id, variables)]),
    });
    return quote(`deriving instance ${this.className.toLowerCase()}${info.name} :: ${signature}`);
  }

  private ambiguous(candidates: readonly Candidate[]): Message {
    const { predicate } = this.wanted;
    const constraint = this.show(predicate);
    const unknowns = listing([...collectMetas(predicate)].map((unknown) => this.show(unknown)));
    const isOwnClass = !isInPrelude(predicate.id);
    return {
      code: 'ambiguous-instance',
      message: `${capitalised(this.requester())} needs ${constraint}, but nothing says which type ${unknowns} is.`,
      label: 'the type here is ambiguous',
      notes: [...this.chainNotes(), ...this.restrictionNotes(), this.candidateList(candidates)],
      hint: `State the type with a signature${this.orAnnotate(candidates)}${isOwnClass ? orPrefer(candidates) : ''}.`,
    };
  }

  private restrictionNotes(): string[] {
    const { restricts } = this.wanted;
    if (restricts === undefined) return [];
    return [`${quote(restricts)} has no parameters, so it is overloaded only if a signature says so.`];
  }

  /** No value has the type `Maybe`, so a class such as `Monad` gets no example. */
  private orAnnotate(candidates: readonly Candidate[]): string {
    const [first] = candidates[0].head.args.map(resolve);
    const isPartial =
      first?.kind === 'named' && first.args.length < this.environment.parameters(first.id).length;
    return isPartial ? '' : `, or with an annotation such as ${quote(`(… :: ${this.example(candidates)})`)}`;
  }

  private ambiguousNumber(candidates: readonly Candidate[]): Message {
    const types = listing(
      candidates.map(({ head }) => this.show(head.args[0])),
      'or',
    );
    const [first, ...rest] = candidates.map(({ instance }) => instance?.name);
    const defaults = rest.map((other) => `${first ?? 'itsName'} < ${other ?? 'itsName'}`).join(', ');
    const naming = [first, ...rest].includes(undefined)
      ? 'Name your instance (`instance itsName :: IntLiteral …`), and say'
      : 'Say';
    return {
      code: 'ambiguous-instance',
      message: `A number here could be ${types}, and no \`default\` says which comes first.`,
      label: 'the type here is ambiguous',
      hint: `${naming} once which is meant when nothing else decides: ${quote(`default ${defaults}`)}.`,
    };
  }

  /** The type that the program asked about, as it would be with the first candidate. */
  private example([{ head }]: readonly Candidate[]): string {
    const [subject] = this.chain[0].args;
    const [unknown] = collectMetas(this.wanted.predicate);
    const isBare = head.args.length === 1 && resolve(this.wanted.predicate.args[0]) === unknown;
    return isBare
      ? this.printer.type(
          replaceVariables(subject, (variable) => (variable === unknown ? head.args[0] : variable)),
        )
      : 'T';
  }

  private unsatisfiable(others: readonly Wanted[]): Message {
    const all = [this.wanted, ...others];
    const [whole, fractional] = [WHOLE, FRACTIONAL].map((kind) =>
      all.find(({ predicate }) => kindOfClass(predicate.id) === kind),
    );
    if (whole && fractional && sameType(whole.predicate.args[0], fractional.predicate.args[0]))
      return describeMixedNumber(whole, fractional, this.wanted);
    const constraints = all.map(({ predicate }) => this.show(predicate));
    return {
      code: 'missing-instance',
      message:
        others.length === 0
          ? `No type has an instance of ${constraints[0]}, which ${this.requester()} needs.`
          : `No single type meets the constraints ${listing(constraints)}.`,
      label: this.need(),
      related: others
        .slice(0, MOST_REPEATS)
        .map(({ origin, predicate }) => ({ span: origin.span, label: `this needs ${this.show(predicate)}` })),
      hint: 'Declare the instance for the type you mean. If you annotate that type, the message will name what it lacks.',
    };
  }

  private candidateList(candidates: readonly Candidate[]): string {
    const described = candidates.map(({ head, instance }) => {
      const type = new TypePrinter().type(head);
      return quote(instance?.name ? `${instance.name} :: ${type}` : type);
    });
    return `It could be ${listing(described, 'or', 5)}.`;
  }

  private chainNotes(): string[] {
    const { kind, name } = this.wanted.origin;
    if (kind === 'derived' && name === '')
      return [
        `The data type is viewed as ${this.show(this.chain[0].args[0])}, so the class needs instances for \`Either\`, pairs, \`()\` and the fields.`,
      ];
    if (this.chain.length === 1) return [];
    const { chain } = this;
    const first = this.show(chain[0]);
    const steps =
      chain.length > 4
        ? [this.show(chain[1]), 'more instances', this.show(chain[chain.length - 1])]
        : chain.slice(1).map((predicate) => this.show(predicate));
    return [`The instance for ${first} needs ${steps.join(', which needs ')}.`];
  }

  private requester(): string {
    const { kind, name } = this.wanted.origin;
    if (name.startsWith('enumFrom')) return 'this sequence';
    if (kind === 'derived' && name === '') return 'the derived instance';
    if (kind === 'derived')
      return `the ${CONSTRUCTOR_NAME.test(name) ? 'constructor' : 'field'} ${this.user}`;
    return kind === 'literal' ? `the number ${this.user}` : this.user;
  }

  private need(): string {
    return `this needs ${this.show(this.chain[0])}`;
  }

  private show(type: Type): string {
    return quote(this.printer.type(type));
  }
}

/** The signature variable that a type is, or is an application of. */
function rigidHead(type: Type): RigidVariable | undefined {
  const known = resolve(type);
  if (known.kind === 'applied') return rigidHead(known.head);
  return known.kind === 'rigid' ? known : undefined;
}

function isInPrelude(id: Id): boolean {
  return PRELUDES.includes(moduleOf(id) ?? '');
}

function orPrefer(candidates: readonly Candidate[]): string {
  const [first, second] = candidates.map(({ instance }) => instance?.name);
  return first && second ? `, or prefer one with ${quote(`default ${first} < ${second}`)}` : '';
}

/** For an instance of `Typed` or of a subclass, whose `typeOf` is the program's own. */
export function describeOwnTypedInstance(classId: Id, span: Span): Diagnostic {
  const common = {
    severity: 'error',
    code: 'own-typed-instance',
    span,
    notes: [
      'A pattern on an `Any` trusts `typeOf`, so a wrong answer would let a value pass for another type.',
    ],
  } as const;
  if (classId === TYPED_ID) {
    return {
      ...common,
      message: 'Only the compiler may make an instance of `Typed`.',
      hint: 'Remove it: every type without variables has one. For a variable `a`, add `\\\\ Typed a` to the signature.',
    };
  }
  return {
    ...common,
    message: `${quote(nameOf(classId))} extends \`Typed\`, so this instance must leave \`typeOf\` to the compiler.`,
    hint: 'Write the methods in the instance itself, with `typeOf = typeOf` among them.',
  };
}
