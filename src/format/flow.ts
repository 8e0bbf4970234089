/** The usual shape of a phrase: its parts in a row, which goes on, indented, where the author broke it or the line is full. */
import {
  concatenated,
  continuationLine,
  group,
  ifBroken,
  indent,
  line,
  sequence,
  type Document,
} from '../support/pretty.js';
import { printHanging, type Placement } from './blocks.js';
import { isBrokenList } from './brackets.js';
import { firstLeaf, type Tree } from './concrete-tree.js';
import { hasComments } from './gaps.js';
import { print } from './printer.js';
import { jointBefore, type Joint } from './spacing.js';

export interface FlowOptions {
  /** A break before the last part does not indent it. */
  readonly isLastLevel?: boolean;
  readonly placement?: Placement;
  readonly printLast?: (tree: Tree) => Document;
}

export function flow(parts: readonly Tree[], rule: string, options: FlowOptions = {}): Document {
  const { isLastLevel, placement, printLast = print } = options;
  const firstLine: Document[] = [];
  const laterLines: Document[] = [];
  let output = firstLine;
  /** The parts since the last place for a break. They move to the next line together. */
  let unit: Document[] = [];
  let isBreakable = false;
  const endUnit = (): void => {
    const document = unit.length === 1 ? unit[0] : concatenated(unit);
    if (isBreakable) {
      const below = output === firstLine ? indent(line, document) : sequence(line, document);
      output.push(group(ifBroken(below, sequence(' ', document))));
    } else output.push(document);
    unit = [];
  };
  parts.forEach((part, at) => {
    if (part.kind === 'block') return void unit.push(printHanging(part, placement));
    const isLast = at === parts.length - 1;
    const joint = at === 0 ? 'tight' : jointBefore(parts, at, rule);
    if (at > 0 && startsNewLine(part, joint)) {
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

function startsNewLine(part: Tree, joint: Joint): boolean {
  const { gap, type } = firstLeaf(part);
  if (gap.breaksLine && (joint !== 'tight' || hasComments(gap) || type === '.' || type === ',')) return true;
  return isBrokenList(part) && (joint === 'breakable' || type === 'open');
}
