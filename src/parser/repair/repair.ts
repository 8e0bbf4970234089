/**
 * Finds the cause of a syntax error by trial, after Burke and Fisher. The place where a parse stops is often well past
 * the mistake: without its `where`, a local definition reads as more arguments, up to its `=`. So likely edits are
 * tried on the text of the declaration, and the first after which it parses words the error and becomes its fix.
 */
import type { Diagnostic, Edit } from '../../diagnostics/diagnostic.js';
import type { Token } from '../../lexer/token.js';
import { SourceFile } from '../../source/source-file.js';
import { indentBlock, MISSING_BLOCK_WORDS } from './blocks.js';
import type { Candidate, Failure } from './candidate.js';
import { WRONG_SPELLINGS } from './spellings.js';

export interface Repair {
  readonly diagnostic: Diagnostic;
  /** How many tokens of the file the repaired declarations take up. */
  readonly length: number;
  /** What they are after the edit. Each has the place of the token that it stands for. */
  readonly tokens: readonly Token[];
}

/** Gives the tokens of a text, if it parses without a mistake. */
export type TrialParse = (file: SourceFile) => readonly Token[] | undefined;

/** Each trial parses the declaration again, so very long ones get none. */
const MOST_TOKENS = 2000;

export function findRepair(failure: Failure, parse: TrialParse): Repair | undefined {
  if (failure.declaration.length > MOST_TOKENS) return undefined;
  for (const propose of [...WRONG_SPELLINGS, ...MISSING_BLOCK_WORDS]) {
    const candidate = propose(failure);
    const concernsFailure =
      candidate && (candidate.extent ?? failure.declaration).includes(failure.error.first);
    const repair = concernsFailure && attempt(candidate, failure.error.file, failure.declaration, parse);
    if (repair) return repair;
  }
  return undefined;
}

/** For a block whose items parse as declarations, so that no parse has failed. */
export function indentationRepair(
  file: SourceFile,
  [declaration, ...following]: readonly (readonly Token[])[],
  parse: TrialParse,
): Repair | undefined {
  const candidate = indentBlock({ declaration, following });
  return candidate && attempt(candidate, file, declaration, parse);
}

function attempt(
  candidate: Candidate,
  file: SourceFile,
  declaration: readonly Token[],
  parse: TrialParse,
): Repair | undefined {
  const { diagnostic, fix, extent = declaration } = candidate;
  if (fix.edits.some(({ span }) => span.end > extent[extent.length - 1].end)) return undefined;
  const tokens = parse(edited(file, extent, fix.edits));
  if (!tokens) return undefined;
  const originals = new Map(extent.toReversed().map((token) => [token.text.toLowerCase(), token]));
  const placed = tokens.slice(0, -1).map((token, at, all) => {
    const isLast = at === all.length - 1;
    const { start, end } = (isLast ? extent.at(-1) : originals.get(token.text.toLowerCase())) ?? extent[0];
    return { ...token, start, end };
  });
  return { diagnostic: { ...diagnostic, fixes: [fix] }, length: extent.length, tokens: placed };
}

/** The text of some tokens alone, in their columns, with edits that are in the order of the text. */
function edited(file: SourceFile, tokens: readonly Token[], edits: readonly Edit[]): SourceFile {
  let text = ' '.repeat(tokens[0].column - 1);
  let copied = tokens[0].start;
  for (const edit of edits) {
    text += file.text.slice(copied, edit.span.start) + edit.text;
    copied = edit.span.end;
  }
  return new SourceFile(file.path, text + file.text.slice(copied, tokens[tokens.length - 1].end));
}
