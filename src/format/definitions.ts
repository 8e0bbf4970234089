/** Lays out what has guards, a `where` or constructors. */
import {
  align,
  concatenated,
  continuationLine,
  group,
  indent,
  line,
  separated,
  sequence,
  type Document,
} from '../support/pretty.js';
import { tabulate } from './alignment.js';
import { printHanging } from './blocks.js';
import { breakBeforeSeparators } from './brackets.js';
import {
  firstLeaf,
  isGuard,
  isLeaf,
  isPhrase,
  partsOf,
  spansLines,
  splitBefore,
  startsLine,
  type Leaf,
  type Phrase,
  type Tree,
} from './concrete-tree.js';
import { flow } from './flow.js';
import { blankBefore } from './gaps.js';
import { print } from './printer.js';

/** An equation, an instance or an alternative. */
export function printDefinition(parts: readonly Tree[], rule: string): Document {
  const where = parts.findLastIndex((part) => isLeaf(part, 'where'));
  if (where < 0) return printGuarded(parts, rule);
  const [body, clause] = [parts.slice(0, where), parts.slice(where)];
  // The `where` of an instance without a right side opens its methods.
  if (isLeaf(parts[0], 'instance') && !body.some((part) => isLeaf(part, '=') || isGuard(part)))
    return printWithMembers(parts, rule);
  const definition = printDefinition(body, rule);
  const bindings = flow(clause, rule, { placement: 'beside' });
  if (!spansLines(parts[0], parts[parts.length - 1])) return group(definition, indent(line, bindings));
  // A block goes further in than the `where` after it, which could otherwise belong to its last item.
  return sequence(
    endsInHangingBlock(body) ? indent(definition) : definition,
    indent(blankBefore(firstLeaf(clause[0])), continuationLine, bindings),
  );
}

/** Whether the parts end in a block below their first line, whose keyword is on that line. */
function endsInHangingBlock(parts: readonly Tree[]): boolean {
  let last = parts[parts.length - 1];
  if (parts.some((part) => isLeaf(part, 'where')) || isGuard(parts.at(-2))) return false;
  while (last.kind === 'phrase') last = last.parts[last.parts.length - 1];
  const keyword = firstLeaf(last).previous!;
  return last.kind === 'block' && spansLines(keyword, last) && !spansLines(parts[0], keyword);
}

/** A head that takes several lines goes further in than the members below it. */
export function printWithMembers(parts: readonly Tree[], rule: string): Document {
  const members = parts[parts.length - 1];
  if (members.kind !== 'block' || !isLeaf(parts.at(-2), 'where')) return flow(parts, rule);
  const head = parts.slice(0, -1);
  return sequence(
    indent(flow(head, rule)),
    printHanging(members, spansLines(head[0], head[head.length - 1]) ? 'below' : 'fitting'),
  );
}

function printGuarded(parts: readonly Tree[], rule: string): Document {
  const start = parts.findIndex(isGuard);
  if (start < 0) return flow(parts, rule);
  const [head, guards] = [flow(parts.slice(0, start), rule), parts.slice(start)];
  if (guards.length === 1 && !startsLine(guards[0]) && !partsOf(guards[0]).some(isLeadingComma)) {
    const guard = print(guards[0]);
    return spansLines(guards[0]) ? sequence(head, ' ', guard) : sequence(head, group(indent(line, guard)));
  }
  const table = tabulate(guards, printGuard);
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

/** A comma that starts a line goes below the `|`. */
function printGuard(guard: Tree): Document {
  const { parts, rule } = guard as Phrase;
  return separated(
    continuationLine,
    splitBefore(parts, isLeadingComma).map((row) => indent(flow(row, rule))),
  );
}

function isLeadingComma(part: Tree): boolean {
  return isLeaf(part, ',') && startsLine(part);
}

/** If the constructors do not share a line, the `=` and each `|` start one. */
export function printData({ parts, rule }: Phrase): Document {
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
