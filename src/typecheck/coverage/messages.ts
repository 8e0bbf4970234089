import type { Diagnostic, Fix } from '../../diagnostics/diagnostic.js';
import { listing, quote } from '../../diagnostics/english.js';
import { isOperator, prefixForm } from '../../resolve/messages/phrases.js';
import { nameOf } from '../../resolve/symbols.js';
import type { Span } from '../../source/span.js';
import { operationParts } from '../interface.js';
import { MOST_EXAMPLES, type Example } from './matrix.js';
import type {
  CoverageProblem,
  Incomplete,
  IncompleteHandler,
  MatchSite,
  NearMiss,
  StaleDefault,
} from './problems.js';
import { ANY_VALUE, involvesSupertype, printWitness } from './witness.js';

type Message = Omit<Diagnostic, 'span'>;

const GUARDS_MAY_FAIL =
  'A guard, a predicate or a view counts as something that may fail, unless it is `otherwise` or `True`.';

const ANY_SUPERTYPE =
  'A type variable without an upper bound may stand for any supertype, with constructors of its own. Only `_` covers those.';

export function describeCoverageProblem(problem: CoverageProblem): Diagnostic {
  return { span: problem.span, ...messageFor(problem) };
}

function messageFor(problem: CoverageProblem): Message {
  switch (problem.kind) {
    case 'incomplete':
      return { ...incomplete(problem), ...(problem.nearMiss && misspelling(problem.nearMiss)) };
    case 'redundant-clause': {
      const { site, catchAll } = problem;
      const noun = clauseNoun(site);
      return {
        severity: 'warning',
        code: 'redundant-pattern',
        message: `This ${noun} is never used: no value that it fits gets as far as here.`,
        label: 'never matched',
        related: catchAll && [{ span: catchAll.span, label: 'this takes every value' }],
        notes: catchAll?.variable
          ? [
              `In a pattern, ${quote(catchAll.variable)} is a new variable. It is not compared with anything of that name.`,
            ]
          : [],
        hint: `Remove it, or move it above the more general ${noun}.`,
      };
    }
    case 'redundant-side':
      return {
        severity: 'warning',
        code: 'redundant-pattern',
        message: 'This side of `||` is never used: what it fits is always matched before.',
        label: 'never matched',
        hint: 'Remove it.',
      };
    case 'overlap': {
      const example = quote(printWitness(problem.example[0]));
      return {
        severity: 'error',
        code: 'overlapping-match',
        message: `Two alternatives of this \`match\` ${problem.mayFail ? 'could' : 'can'} both fit ${example === '`_`' ? 'any value' : example}.`,
        label: 'and so does this',
        related: [{ span: problem.first, label: `this fits ${example}` }],
        notes: [
          'In a `match` exactly one alternative fits each value, so that their order means nothing.',
          ...(problem.mayFail
            ? ['The checker cannot tell whether guards, predicates or views exclude each other.']
            : []),
        ],
        hint: 'Narrow one of them, or use `case`, which takes the first that fits.',
      };
    }
    case 'unused-default':
      return {
        severity: 'error',
        code: 'needless-default',
        message: 'Nothing is left for this default: the other alternatives cover every value.',
        hint: 'Remove it. If the type gains a constructor, the `match` will then say so.',
      };
    case 'second-default':
      return {
        severity: 'error',
        code: 'needless-default',
        message: 'This `match` has a default already.',
        related: [{ span: problem.first, label: 'the first default' }],
        hint: 'Remove one of them.',
      };
    case 'stale-default':
      return staleDefault(problem);
    case 'incomplete-handler':
      return incompleteHandler(problem);
    case 'too-hard':
      return {
        severity: 'warning',
        code: 'coverage-limit',
        message:
          'These patterns have too many combinations to check, so some values may be missed or matched twice.',
        hint: 'Split the match into smaller ones, each on fewer values at once.',
      };
  }
}

function misspelling({ misspelt, meant }: NearMiss): Partial<Message> {
  return {
    related: [{ span: misspelt.span, label: 'this defines a separate function, which nothing calls' }],
    notes: [`${quote(misspelt.name)} is spelt almost like its neighbour ${quote(meant.name)}.`],
    hint: `If they are one function, change ${quote(misspelt.name)} to ${quote(meant.name)}.`,
    fixes: [{ title: `Change to ${quote(meant.name)}`, edits: [{ span: misspelt.span, text: meant.name }] }],
  };
}

function incomplete({ site, missing, mayFail }: Incomplete): Message {
  const isMatch = site.kind === 'case' && site.form === 'match';
  const common = isMatch
    ? ({ severity: 'error', code: 'incomplete-match' } as const)
    : ({ severity: 'warning', code: 'incomplete-patterns' } as const);
  const isOpen = missing.some((example) => example.some(involvesSupertype));
  if (!isOpen && missing[0].every(({ kind }) => kind === 'any') && mayFail) {
    return {
      ...common,
      message: `${subject(site)} ${site.kind === 'pattern' ? 'may fail to match' : 'may have no result, since every guard or test may fail'}.`,
      notes: [GUARDS_MAY_FAIL],
      hint: hintFor(site, true),
      fixes: site.kind === 'guarded' ? [] : addClauses(site, [printExample(site, missing[0])]),
    };
  }
  const examples = missing.slice(0, MOST_EXAMPLES - 1).map((example) => printExample(site, example));
  const isShort = missing.length <= 3 && examples.join('').length <= 60;
  const list = [...examples, ...(missing.length === MOST_EXAMPLES ? ['…'] : [])]
    .map((line) => `    ${line}`)
    .join('\n');
  // The examples may be only the first few, and then a last clause takes the rest.
  const rest =
    missing.length < MOST_EXAMPLES
      ? []
      : [
          printExample(
            site,
            missing[0].map(() => ({ kind: 'any' })),
          ),
        ];
  return {
    ...common,
    message: `${subject(site)} does not cover ${isShort && !isOpen ? listing(examples.map(quote), 'or') : 'every value'}.`,
    notes: [
      ...(isShort ? [] : [`Nothing matches these:\n${list}`]),
      ...(isOpen ? [ANY_SUPERTYPE] : []),
      ...(mayFail ? [GUARDS_MAY_FAIL] : []),
    ],
    hint: hintFor(site, false),
    fixes: addClauses(site, [...examples, ...rest]),
  };
}

/** The fix that appends a clause for each of `leftSides`, where the form of the match allows more clauses. */
function addClauses(site: MatchSite, leftSides: readonly string[]): Fix[] {
  if (site.kind === 'pattern' || site.kind === 'guarded') return [];
  if (site.kind === 'function' && site.form !== 'equations' && site.form !== 'lambda-case') return [];
  const noun = clauseNoun(site);
  const [first, last] = [site.clauses[0], site.clauses[site.clauses.length - 1]];
  const rightSide =
    noun === 'equation'
      ? '= undefined'
      : `-> ${'statements' in (first.guards[0].body as object) ? 'result ' : ''}undefined`;
  const text = leftSides.map((leftSide) => `\n${leftSide} ${rightSide}`).join('');
  const edit = { span: { ...last.span, start: last.span.end }, text, alignedWith: first.span.start };
  return [{ title: `Add the missing ${noun}${leftSides.length > 1 ? 's' : ''}`, edits: [edit] }];
}

function subject(site: MatchSite): string {
  if (site.kind === 'case') return `This ${quote(site.form)}`;
  if (site.kind === 'pattern') return 'This pattern';
  if (site.kind === 'handle') return 'This handler';
  if (site.name !== undefined) return `The definition of ${quote(site.name)}`;
  return site.kind === 'function' ? 'This function' : 'This definition';
}

function hintFor(site: MatchSite, isUpToGuards: boolean): string {
  if (site.kind === 'pattern') return 'Use `case`, and say what should happen otherwise.';
  if (site.kind === 'function' && site.form === 'lambda')
    return 'Use `\\case`, which can have several alternatives.';
  if (isUpToGuards)
    return site.kind === 'guarded'
      ? 'End with the guard `otherwise`.'
      : `End with the guard \`otherwise\`, or with an ${clauseNoun(site)} that takes anything.`;
  return `Add an ${clauseNoun(site)} for what is missing, or one with \`_\` for all the rest.`;
}

function clauseNoun(site: MatchSite): string {
  return site.kind === 'function' && site.form === 'equations' ? 'equation' : 'alternative';
}

/** An example as the left side of the clause that would match it. */
function printExample(site: MatchSite, example: Example): string {
  if (site.kind === 'handle') {
    const { operation } = site.clauses[0];
    return operation ? printRequest(operation.name, example.slice(0, -1)) : `{${printWitness(example[0])}}`;
  }
  if (site.kind !== 'function' || site.form === 'lambda-case') return printWitness(example[0]);
  const args = example.map((witness) => printWitness(witness, 'argument'));
  if (site.name === undefined) return args.join(' ');
  const isInfix = isOperator(site.name) && args.length === 2;
  return isInfix ? args.join(` ${site.name} `) : [prefixForm(site.name), ...args].join(' ');
}

function printRequest(operation: string, args: Example): string {
  return `{${[operation, ...args.map((witness) => printWitness(witness, 'argument'))].join(' ')} -> k}`;
}

function incompleteHandler({ site, missing, hasResultClause }: IncompleteHandler): Message {
  const lacks = [...missing.map(({ name }) => quote(name)), ...(hasResultClause ? [] : ['the final result'])];
  const requests = missing.map((operation) =>
    printRequest(
      operation.name,
      operationParts(operation).parameters.map(() => ANY_VALUE),
    ),
  );
  const lines = [
    ...requests.map((request) => `${request} -> …`),
    ...(hasResultClause ? [] : ['{r} -> return r']),
  ];
  const abilities = [...new Set(missing.map(({ owner }) => quote(nameOf(owner.id))))];
  return {
    severity: 'error',
    code: 'incomplete-handler',
    message: `This handler has no alternative for ${listing(lacks, 'or', Infinity)}.`,
    notes:
      abilities.length === 0
        ? []
        : [`A handler that takes one operation of ${listing(abilities)} must take them all.`],
    hint: `Add:\n${lines.map((line) => `    ${line}`).join('\n')}`,
    fixes: addClauses(site, hasResultClause ? requests : [...requests, '{r}']),
  };
}

function staleDefault({ written, stamp, constructors, added, span }: StaleDefault & { span: Span }): Message {
  const pinned = `@_ ${stamp}`;
  const left =
    constructors.length === 0 ? [] : [`It now takes ${listing(constructors.map(quote), 'and', Infinity)}.`];
  const change = added
    ? `${quote(added)} is new since it was pinned`
    : 'what is left to it has changed since it was pinned';
  return {
    severity: 'error',
    code: 'stale-default',
    message: written === '' ? 'This pinned default has no stamp yet.' : `This default is stale: ${change}.`,
    notes: added ? [] : left,
    hint: `${added ? `Give ${quote(added)} an alternative of its own. Or, if the default is right for it,` : 'If that is as intended,'} write ${quote(pinned)}.`,
    fixes: [{ title: `Update the stamp to ${stamp}`, edits: [{ span, text: pinned }] }],
  };
}
