/** Lays out the expressions and statements that have a shape of their own. */
import { fixityBySpelling } from '../parser/fixity.js';
import {
  align,
  concatenated,
  continuationLine,
  group,
  ifBroken,
  indent,
  itemLine,
  line,
  sequence,
  type Document,
} from '../support/pretty.js';
import {
  firstLeaf,
  isLambda,
  isLeaf,
  isPhrase,
  partsOf,
  phraseOf,
  spansLines,
  splitBefore,
  startsLine,
  type Leaf,
  type Phrase,
  type Tree,
} from './concrete-tree.js';
import { flow, type FlowOptions } from './flow.js';
import { hasComments, printLeaf } from './gaps.js';
import { print } from './printer.js';
import { isOperator } from './spacing.js';

/** A chain that is too long breaks at its loosest operators first. */
export function printChain(parts: readonly Tree[], printLast?: FlowOptions['printLast']): Document {
  if (parts.length <= 3 || parts.some((part) => isLeaf(part, '::')))
    return flow(parts, 'expression', { printLast });
  const precedence = (operator: Tree): number =>
    fixityBySpelling(operator.kind === 'leaf' ? operator.text : '').precedence;
  const isBreak = (at: number): boolean => startsLine(parts[at]) || startsLine(parts[at + 1]);
  let loosest = Infinity;
  for (let at = 1; at < parts.length; at += 2) loosest = Math.min(loosest, precedence(parts[at]));
  const cuts = (at: number): boolean => at % 2 === 1 && (precedence(parts[at]) === loosest || isBreak(at));
  const pieces = splitBefore(parts, (_, at) => cuts(at) || cuts(at - 1));
  return flow(
    pieces.map((piece) => phraseOf('expression', piece)),
    'expression',
    { printLast },
  );
}

/** In a series such as `a >>= \x ->` with a step on each line, only the first lambda indents its body. */
export function printLambda({ parts, rule }: Phrase, isInSeries: boolean): Document {
  const body = parts[parts.length - 1];
  const printStep = (tree: Tree): Document => {
    if (tree.kind !== 'phrase') return print(tree);
    if (tree.rule === 'expression' && isOperator(tree.parts[1])) return printChain(tree.parts, printStep);
    return isLambda(tree) && tree !== body ? printLambda(tree, true) : print(tree);
  };
  return flow(parts, rule, {
    isLastLevel: isInSeries,
    printLast: startsLine(body) || isInSeries ? printStep : print,
  });
}

/** The `in` goes below the `let` unless the author put it on that line. */
export function printLet({ parts, rule, first }: Phrase): Document {
  const [keyword, body] = parts.slice(2);
  const head = flow(parts.slice(0, 2), rule);
  const isBodyBelowLet = startsLine(first) && startsLine(body) && !spansLines(first, keyword);
  const tail = flow([keyword, body], rule, { isLastLevel: isBodyBelowLet });
  if (spansLines(first, keyword)) return align(head, continuationLine, tail);
  return spansLines(keyword, body) ? sequence(head, ' ', tail) : group(align(head, line, tail));
}

/**
 *     if a then b            if a
 *     else if c then d         then b
 *     else e                   else c
 */
export function printConditional(conditional: Phrase): Document {
  const { rule } = conditional;
  const tests: (readonly Tree[])[] = [];
  const elses: Tree[] = [];
  let last: Tree = conditional;
  do {
    const parts = partsOf(last);
    tests.push(parts.slice(0, 4));
    elses.push(parts[4]);
    last = parts[5];
  } while (isPhrase(last, rule) && firstLeaf(last).type === 'if' && !hasComments(firstLeaf(last).gap));
  const isBroken = spansLines(conditional.first, firstLeaf(last));
  const arms = tests.map((test, at) => {
    const branch = at === tests.length - 1 ? flow([elses[at], last], rule) : sequence(print(elses[at]), ' ');
    const otherwise = sequence(isBroken ? continuationLine : line, branch);
    const [, , then] = test;
    return sequence(flow(test, rule), startsLine(then) ? indent(otherwise) : otherwise);
  });
  const document = concatenated(arms);
  return isBroken ? align(document) : group(ifBroken(align(document), document));
}

/** `elsif` and `else` go below the `if`, or below the `then` if that starts a line. */
export function printIfStatement(statement: Phrase): Document {
  const arms = statement.parts;
  const isBroken = spansLines(statement);
  const [first] = arms;
  const isIndented = partsOf(first).some((part) => isLeaf(part, 'then') && startsLine(part));
  const documents = arms.map((arm, at) => {
    if (at === 0) return print(arm);
    const parts = partsOf(arm);
    const semicolon = isLeaf(parts[0], ';') ? (parts[0] as Leaf) : undefined;
    const words = semicolon ? parts.slice(1) : parts;
    const isChained = isLeaf(words[0], 'elsif') && isLeaf(words[1], 'if');
    // `else if` is read as `elsif` only if a later line of the chain starts left of its `if`.
    const document = flow(words, 'ifArm', {
      placement: isChained && at === arms.length - 1 ? 'below' : 'fitting',
    });
    const before = isBroken ? itemLine : ifBroken(itemLine, ' ');
    const branch = sequence(semicolon ? printLeaf(semicolon, '') : '', before, document);
    return isIndented && isLeaf(words[0], 'else') ? indent(branch) : branch;
  });
  return isBroken ? concatenated(documents) : group(concatenated(documents));
}

/** These words are keywords only if what follows them is right of where they start. */
export function printTimed({ parts, rule }: Phrase): Document {
  const document = flow(parts, rule);
  const operand = firstLeaf(parts[parts.length - 1]);
  return spansLines(parts[0], operand) ? align(document) : document;
}
