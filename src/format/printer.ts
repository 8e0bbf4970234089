/**
 * Lays out a concrete tree. Most phrases are a `flow`: their parts in a row, which goes on, indented, wherever the
 * author broke it or the line is full. Blocks, brackets and a few phrases have a shape of their own.
 *
 * Every break inside an item is a continuation, and the renderer keeps those clear of any block's column. So what
 * is decided here is looks, and not meaning.
 */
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
import { isGuard, tabulate } from './alignment.js';
import { printBlock, printHanging, takesWhere, type Placement } from './blocks.js';
import { breakBeforeSeparators, isBrokenList, printBrackets } from './brackets.js';
import {
  firstLeaf,
  isLeaf,
  isPhrase,
  phraseOf,
  spansLines,
  startsLine,
  type Leaf,
  type Phrase,
  type Tree,
} from './concrete-tree.js';
import { blankBefore, hasComments, printLeaf } from './gaps.js';
import { isOperator, jointBefore } from './spacing.js';

/** What a flow does differently from usual. */
interface FlowOptions {
  /** A break before the last part does not indent it. */
  readonly isLastLevel?: boolean;
  readonly placement?: Placement;
  readonly printLast?: (tree: Tree) => Document;
}

export function print(tree: Tree): Document {
  if (tree.kind === 'leaf') return printLeaf(tree);
  if (tree.kind === 'block') return printBlock(tree);
  const { rule, parts } = tree;
  if (rule === 'brackets') return printBrackets(tree);
  if (rule === 'expression' || rule === 'operation') return printChain(parts);
  if (rule === 'statement' && isPhrase(parts[0], 'ifArm')) return printIfStatement(tree);
  if (rule === 'openTerm' && isLeaf(parts[0], 'if')) return printConditional(tree);
  if (rule === 'openTerm' && isLeaf(parts[0], 'let')) return printLet(tree);
  if (rule === 'openTerm' && isLeaf(parts[0], '\\')) return printLambda(tree, false);
  if (isLeaf(parts[0], 'data')) return printData(tree);
  if (isLeaf(parts[0], 'after-send') || isLeaf(parts[0], 'before-action') || isLeaf(parts[0], 'send'))
    return printTimed(tree);
  return printDefinition(parts, rule);
}

export function flow(
  parts: readonly Tree[],
  rule: string,
  { isLastLevel, placement, printLast = print }: FlowOptions = {},
): Document {
  const firstLine: Document[] = [];
  const laterLines: Document[] = [];
  let output = firstLine;
  /** The parts since the last place for a break. */
  let unit: Document[] = [];
  let isBreakable = false;
  const endUnit = (): void => {
    const document = concatenated(unit);
    const broken = sequence(line, document);
    output.push(
      isBreakable
        ? group(ifBroken(output === firstLine ? indent(broken) : broken, sequence(' ', document)))
        : document,
    );
    unit = [];
  };
  parts.forEach((part, at) => {
    const isLast = at === parts.length - 1;
    if (part.kind === 'block') return void unit.push(printHanging(part, placement));
    const joint = at === 0 ? 'tight' : jointBefore(parts, at, rule);
    const keepsBreak =
      startsLine(part) && (joint !== 'tight' || hasComments(firstLeaf(part).gap) || isLeaf(part, '.'));
    if (
      at > 0 &&
      (keepsBreak ||
        (isBrokenList(part) &&
          (joint === 'breakable' || (part.kind === 'phrase' && part.first.type === 'open'))))
    ) {
      endUnit();
      isBreakable = false;
      if (!(isLast && isLastLevel)) output = laterLines;
      unit.push(continuationLine);
    } else if (joint === 'breakable') {
      endUnit();
      isBreakable = true;
    } else if (joint === 'space') unit.push(' ');
    unit.push(isLast ? printLast(part) : print(part));
  });
  endUnit();
  if (laterLines.length > 0) firstLine.push(indent(concatenated(laterLines)));
  return firstLine.length === 1 ? firstLine[0] : concatenated(firstLine);
}

// Definitions ---------------------------------------------------------------------------------------------

/** Any phrase, with the guards and the `where` clauses that it may have. */
function printDefinition(parts: readonly Tree[], rule: string): Document {
  const where = parts.findLastIndex((part) => isLeaf(part, 'where'));
  const hasBody =
    where > 0 &&
    parts
      .slice(0, where)
      .some(
        (part) =>
          isGuard(part) || isLeaf(part, '=') || (isLeaf(part, '->') && /lternative|handler/.test(rule)),
      );
  if (!hasBody) return printGuarded(parts, rule);
  const [body, clause] = [parts.slice(0, where), parts.slice(where)];
  const isBroken = spansLines(parts[0], parts[parts.length - 1]);
  const separator = isBroken ? sequence(blankBefore(firstLeaf(clause[0])), continuationLine) : line;
  const rest = indent(separator, flow(clause, rule, { placement: 'beside' }));
  const definition = printDefinition(body, rule);
  // A `where` in the column of a block would belong to that block's last item.
  const isCaptured =
    !isGuard(body.at(-1)) &&
    !body.some((part) => isLeaf(part, 'where')) &&
    !startsLine(body.at(-1)!) &&
    takesWhere(body.at(-1)!);
  const document = sequence(isCaptured ? indent(definition) : definition, rest);
  return isBroken ? document : group(document);
}

function printGuarded(parts: readonly Tree[], rule: string): Document {
  const start = parts.findIndex(isGuard);
  if (start < 0) return flow(parts, rule);
  const [head, guards] = [flow(parts.slice(0, start), rule), parts.slice(start)];
  if (guards.length === 1 && !startsLine(guards[0])) {
    const guard = print(guards[0]);
    return spansLines(guards[0]) ? sequence(head, ' ', guard) : sequence(head, group(indent(line, guard)));
  }
  const table = tabulate(guards, (guard) => indent(print(guard)));
  const rows = table.rows.map((row, at) =>
    sequence(
      at > 0 ? blankBefore(firstLeaf(guards[at])) : '',
      continuationLine,
      at === 0 ? table.start : '',
      row,
    ),
  );
  return sequence(head, indent(concatenated(rows)));
}

/** If the constructors do not share a line, the `=` and each `|` start one. */
function printData({ parts, rule }: Phrase): Document {
  const isSeparator = (part: Tree): boolean => isLeaf(part, '=') || isLeaf(part, '|');
  if (!parts.some((part) => isLeaf(part, '|'))) return flow(parts, rule);
  const deriving = isPhrase(parts.at(-1), 'derivingClause') ? parts.at(-1) : undefined;
  const separators = parts.filter(isSeparator) as Leaf[];
  breakBeforeSeparators(separators);
  const [head, ...constructors] = splitBefore(deriving ? parts.slice(0, -1) : parts, isSeparator);
  const isBroken = separators.slice(1).some(startsLine);
  const rows = constructors.map(([separator, ...constructor], at) => {
    const isOnNewLine = startsLine(separator) || (isBroken && at === 0);
    const before = isOnNewLine ? continuationLine : isBroken ? group(line) : line;
    return sequence(before, print(separator), ' ', align(flow(constructor, rule)));
  });
  const body = indent(concatenated(rows));
  const clause =
    deriving &&
    (isBroken || startsLine(deriving)
      ? indent(continuationLine, print(deriving))
      : group(indent(line, print(deriving))));
  // Where `=` starts a line, the constructors are measured from there.
  const [first, ...others] = rows;
  const fitted = startsLine(separators[0]) ? indent(first, group(concatenated(others))) : group(body);
  return sequence(flow(head, rule), isBroken ? body : fitted, clause ?? '');
}

export function splitBefore(
  parts: readonly Tree[],
  startsPiece: (part: Tree, at: number) => boolean,
): Tree[][] {
  const pieces: Tree[][] = [];
  parts.forEach((part, at) => {
    if (at === 0 || startsPiece(part, at)) pieces.push([]);
    pieces[pieces.length - 1].push(part);
  });
  return pieces;
}

// Expressions ---------------------------------------------------------------------------------------------

/** A chain that is too long breaks at its loosest operators first. */
function printChain(parts: readonly Tree[], printLast?: FlowOptions['printLast']): Document {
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
function printLambda({ parts, rule }: Phrase, isInSeries: boolean): Document {
  const body = parts[parts.length - 1];
  const printStep = (tree: Tree): Document => {
    if (tree.kind !== 'phrase') return print(tree);
    if (tree.rule === 'expression' && isOperator(tree.parts[1])) return printChain(tree.parts, printStep);
    return tree.rule === 'openTerm' && isLeaf(tree.parts[0], '\\') && tree !== body
      ? printLambda(tree, true)
      : print(tree);
  };
  return flow(parts, rule, {
    isLastLevel: isInSeries,
    printLast: startsLine(body) || isInSeries ? printStep : print,
  });
}

function printLet({ parts, rule }: Phrase): Document {
  const [bindings, rest] = [parts.slice(0, 2), parts.slice(2)];
  const [keyword, body] = rest;
  const [head, tail] = [flow(bindings, rule), flow(rest, rule, { isLastLevel: !startsLine(keyword) })];
  if (spansLines(parts[0], keyword)) return align(head, continuationLine, tail);
  if (spansLines(keyword, body)) return startsLine(body) ? align(head, ' ', tail) : sequence(head, ' ', tail);
  return group(align(head, line, tail));
}

/**
 *     if a then b            if a
 *     else if c then d         then b
 *     else e                   else c
 */
function printConditional(conditional: Phrase): Document {
  const { rule } = conditional;
  const arms: (readonly Tree[])[] = [];
  let parts = conditional.parts;
  for (;;) {
    const [otherwise, inner] = parts.slice(4);
    arms.push(parts.slice(0, 4));
    const isChained =
      inner.kind === 'phrase' && inner.rule === rule && isLeaf(inner.parts[0], 'if') && !startsLine(inner);
    arms.push(isChained ? [otherwise] : [otherwise, inner]);
    if (!isChained) break;
    parts = inner.parts;
  }
  const isBroken =
    arms.some(([first, , then], at) =>
      at % 2 === 1 ? startsLine(first) : spansLines(first, arms[at + 1][0]) || startsLine(then),
    ) || startsLine(parts[5]);
  const documents = arms.map((arm, at) => {
    if (at % 2 === 0) return sequence(at > 0 ? ' ' : '', flow(arm, rule));
    const branch = sequence(isBroken ? continuationLine : line, flow(arm, rule));
    return startsLine(arms[at - 1][2]) ? indent(branch) : branch;
  });
  if (isBroken) return align(concatenated(documents));
  const document = concatenated(documents);
  return group(ifBroken(align(document), document));
}

// Statements ----------------------------------------------------------------------------------------------

/** `elsif` and `else` go below the `if`, or below the `then` if that starts a line. */
function printIfStatement(statement: Phrase): Document {
  const arms = statement.parts as readonly Tree[];
  const isBroken = spansLines(statement);
  const [first] = arms;
  const isIndented =
    first.kind === 'phrase' && first.parts.some((part) => isLeaf(part, 'then') && startsLine(part));
  const documents = arms.map((arm, at) => {
    if (at === 0) return print(arm);
    const parts = arm.kind === 'phrase' ? arm.parts : [arm];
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
function printTimed({ parts, rule }: Phrase): Document {
  const document = flow(parts, rule);
  const operand = firstLeaf(parts[parts.length - 1]);
  return spansLines(parts[0], operand) ? align(document) : document;
}
