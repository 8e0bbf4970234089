/** The wrong operator, or an operand that has to be converted first. */
import type { Edit } from '../../../diagnostics/diagnostic.js';
import { listing } from '../../../diagnostics/english.js';
import { LIST, preludeId } from '../../../resolve/builtins.js';
import type { Expression } from '../../../resolve/tree.js';
import { spanning } from '../../../source/span.js';
import { isNamed, resolve } from '../../../typecheck/types.js';
import { pairs, parametersOf, resultOf, signatureNote } from './calls.js';
import { ANY_VALUE, overlaps, replace, wrap, type Repair } from './repair.js';
import { bareSpan, isApplication, type Suspect } from './suspect.js';

function isPlainlyText(suspect: Suspect, node: Expression): boolean {
  if (node.kind === 'literal') return node.literal.kind === 'string';
  return isApplication(node, 'prefix') && suspect.text(node.callee.span) === 'show';
}

const inSourceOrder = (edits: Edit[]): Edit[] =>
  edits.sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);

/** `"a" + b` for `"a" ++ b`, or for `"a" ++ show b`. */
export function* plusOnText(suspect: Suspect): Generator<Repair> {
  for (const { span: whole, operands, operators } of suspect.chains()) {
    const pluses = operators.filter(({ span }) => suspect.text(span) === '+');
    if (pluses.length === 0) continue;
    const others = operands.filter((operand) => !isPlainlyText(suspect, operand));
    const hasText = others.length < operands.length;
    const choices = hasText ? [[], ...others.map((operand) => [operand]), others] : [[]];
    for (const shown of choices) {
      const edits = inSourceOrder([
        ...pluses.map(({ span }) => replace(span, '++')),
        ...shown.flatMap((operand) => suspect.applying('show', operand)),
      ]);
      yield {
        edits,
        span: pluses[0].span,
        explain: () => ({
          message: `\`+\` adds numbers, and cannot join ${hasText ? 'strings' : 'strings or other lists'}.`,
          label: 'only for numbers',
          hint: `Join with \`++\`${shown.length > 0 ? ', and make text of other values with `show`' : ''}: ${suspect.quoted(whole, edits)}.`,
        }),
      };
    }
  }
}

/** `:` and `++` taken for each other. */
export function* listOperator(suspect: Suspect): Generator<Repair> {
  for (const operation of suspect.operations) {
    const { callee, args } = operation;
    const [left, right] = args;
    const operator = suspect.text(callee.span);
    const repair = (
      blamed: Expression,
      edits: Edit[],
      message: string,
      label: string,
      advice: string,
    ): Repair => ({
      edits,
      span: blamed.span,
      explain: () => ({ message, label, hint: `${advice}: ${suspect.quoted(bareSpan(operation), edits)}.` }),
    });
    if (operator === ':') {
      const join = replace(callee.span, '++');
      const rule = '`:` puts one element in front of a list';
      const label = 'needs an element on its left and a list on its right';
      yield repair(
        callee,
        [join],
        `${rule}, but here both sides are lists of one type.`,
        label,
        'Join two lists with `++`',
      );
      yield repair(
        callee,
        [join, ...wrap(right.span, '[', ']')],
        `${rule}, but here the list is on the left and the element on the right.`,
        label,
        'To put it in front, swap the sides. To add it at the end, use `++`',
      );
    }
    if (operator !== '++') continue;
    // Of `a ++ b ++ c`, the operand `b ++ c` is plainly a list.
    for (const operand of [right, left].filter((side) => !isJoin(suspect, side) && side.kind !== 'list')) {
      if (isPlainlyText(suspect, operand) && isPlainlyText(suspect, operand === left ? right : left))
        continue;
      yield repair(
        operand,
        wrap(operand.span, '[', ']'),
        `\`++\` joins two lists, but ${suspect.quoted(operand.span)} is a single element.`,
        'an element, where a list of them is needed',
        'Put it in brackets',
      );
    }
  }
}

function isJoin(suspect: Suspect, node: Expression): boolean {
  return isApplication(node, 'infix') && suspect.text(node.callee.span) === '++';
}

const TEXT_MAKERS = [
  { name: 'unwords', what: 'a list of strings, not one string', advice: 'Join its strings first' },
  {
    name: 'maybe "" id',
    what: 'a `Maybe String`',
    advice: 'Take it apart with `case`, or say what `Nothing` gives',
  },
  {
    name: 'maybe "" show',
    what: 'a `Maybe`',
    advice: 'Take it apart with `case`, or say what `Nothing` gives',
  },
  { name: 'show', what: 'not a string', advice: '`show` turns it into a string' },
];

/** `"n = " ++ n` for `"n = " ++ show n`. */
export function* unconvertedOperand(suspect: Suspect): Generator<Repair> {
  for (const chain of suspect.chains()) {
    if (!chain.operands.some((operand) => isPlainlyText(suspect, operand))) continue;
    const operands = suspect.operations
      .filter((node) => isJoin(suspect, node) && chain.operators.includes(node.callee))
      .flatMap(({ args }) => args)
      .filter((operand) => !isJoin(suspect, operand) && !isPlainlyText(suspect, operand));
    for (const operand of operands) {
      for (const { name, what, advice } of TEXT_MAKERS) {
        const edits = suspect.applying(name, operand);
        yield {
          edits,
          span: operand.span,
          explain: () => ({
            message: `${suspect.quoted(operand.span)} is joined to a string with \`++\`, but it is ${what}.`,
            label: 'a `String` is needed here',
            hint: `${advice}: ${suspect.quoted(operand.span, edits)}.`,
            defersToChecker: true,
          }),
        };
      }
    }
    for (const shown of pairs(operands.toSorted((a, b) => a.span.start - b.span.start))) {
      const edits = shown.flatMap((operand) => suspect.applying('show', operand));
      yield {
        edits,
        span: shown[0].span,
        explain: () => ({
          message: `${listing(shown.map(({ span }) => suspect.quoted(span)))} are joined to a string with \`++\`, but they are not strings.`,
          label: 'a `String` is needed here',
          hint: `\`show\` turns each into a string: ${suspect.quoted(chain.span, edits)}.`,
        }),
      };
    }
  }
}

const DEFAULTS = ['0', '""', 'False', '[]'];

/** `lookup key table + 1` for `fromMaybe 0 (lookup key table) + 1`. */
export function* unopenedMaybe(suspect: Suspect): Generator<Repair> {
  for (const use of suspect.expressions) {
    const [callee, given] = use.kind === 'apply' ? [use.callee, use.args.length] : [use, 0];
    const scheme = suspect.schemeOf(callee);
    if (!scheme || !isNamed(resultOf(scheme.type, given), preludeId('Maybe'))) continue;
    const isArgument = suspect.calls.some(({ args }) => args.includes(use));
    for (const value of DEFAULTS) {
      const opened = `fromMaybe ${value} ${suspect.asArgument(use)}`;
      const edits = [replace(use.span, isArgument ? `(${opened})` : opened)];
      yield {
        edits,
        span: use.span,
        explain: () => ({
          message: `${suspect.quoted(use.span)} is a \`Maybe\`, but it is used as the value inside one.`,
          label: 'this may be `Nothing`',
          notes: signatureNote(suspect, callee),
          hint: `Take it apart with \`case\`, or give a default: ${suspect.quoted(use.span, edits)}.`,
          defersToChecker: true,
        }),
      };
    }
  }
}

/** `putStrLn n` for `putStrLn (show n)`, where the checker has let `n` pass and failed elsewhere. */
export function* unconvertedArgument(suspect: Suspect): Generator<Repair> {
  for (const { callee, args } of suspect.calls) {
    const parameters = parametersOf(suspect.schemeOf(callee));
    for (const [index, argument] of args.slice(0, parameters.length).entries()) {
      const parameter = resolve(parameters[index]);
      if (parameter.kind !== 'named' || parameter.id !== LIST || !isNamed(parameter.args[0], 'Char'))
        continue;
      const isNoticed = suspect.errors.some((error) => suspect.expressionAt(error) === argument);
      if (isNoticed || isPlainlyText(suspect, argument)) continue;
      const edits = wrap(argument.span, '(show ', ')');
      yield {
        edits,
        span: argument.span,
        explain: () => ({
          message: `${suspect.quoted(callee.span)} needs a \`String\`, but ${suspect.quoted(argument.span)} is not one.`,
          label: 'a `String` is needed here',
          hint: `\`show\` turns it into a string: ${suspect.quoted(spanning(callee.span, argument.span), edits)}.`,
        }),
      };
    }
  }
}

/** `f "a" b` for `f ("a" ++ b)`. */
export function* missingJoin(suspect: Suspect): Generator<Repair> {
  for (const call of suspect.calls) {
    const isText = call.callee.kind === 'literal';
    const lastParameter = Math.max(0, parametersOf(suspect.schemeOf(call.callee)).length - 1);
    const parts = isText ? [call.callee, ...call.args] : call.args.slice(lastParameter);
    if (parts.length < 2 || !parts.some((part) => isPlainlyText(suspect, part))) continue;
    const span = spanning(parts[0].span, parts[parts.length - 1].span);
    for (const converter of ['', 'show ']) {
      const joined = parts
        .map((part) => (isPlainlyText(suspect, part) ? '' : converter) + suspect.text(part.span))
        .join(' ++ ');
      const edits = [replace(span, isText ? joined : `(${joined})`)];
      yield {
        edits,
        span,
        explain: () => ({
          message:
            'Strings that stand side by side are not joined: they are read as a call and its arguments.',
          label: 'nothing joins these',
          hint: `Join them with \`++\`: ${suspect.quoted(bareSpan(call), edits)}.`,
        }),
      };
    }
  }
}

/** In `n = 3`, a use of `n` decides the type of the literal. If that is no number, the use is at fault. */
export function* misusedNumber(suspect: Suspect): Generator<Repair> {
  for (const use of suspect.expressions) {
    const value = suspect.inferredDefinitionOf(use)?.value;
    if (
      value?.kind !== 'literal' ||
      value.literal.kind !== 'int' ||
      !suspect.errors.some((error) => overlaps(error, value.span))
    )
      continue;
    yield {
      edits: [replace(use.span, ANY_VALUE)],
      span: use.span,
      isProbe: true,
      explain: (_, [error]) => ({
        message: `${suspect.quoted(use.span)} is the number ${suspect.quoted(value.span)}, but no number fits here.`,
        label: 'this use asks for another type',
        notes: [error.message],
      }),
    };
  }
}

/** `[xs]` for `xs`. */
export function* surplusBrackets(suspect: Suspect): Generator<Repair> {
  for (const list of suspect.expressions) {
    if (list.kind !== 'list' || list.elements.length !== 1 || list.elements[0].kind === 'literal') continue;
    const [element] = list.elements;
    const edits = [replace(list.span, suspect.asArgument(element))];
    yield {
      edits,
      span: list.span,
      explain: () => ({
        message: `The brackets make a list with ${suspect.quoted(element.span)} as its one element, but the value itself is needed here.`,
        label: 'one level of list too many',
        hint: `Leave out the brackets: ${suspect.quoted(list.span, edits)}.`,
      }),
    };
  }
}
