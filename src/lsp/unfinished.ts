/** The text at the cursor is usually unfinished. With a placeholder name put there, its declaration can be checked. */
import { partAt, topLevelOf, type CheckedModule } from '../driver/module.js';
import { allDeclarations } from '../parser/tree.js';
import type { Project } from './project.js';

const PLACEHOLDER = "here'";
export const WORD = String.raw`[\p{L}\p{M}\p{N}_']`;
// The look-behind keeps the search linear: without it, each letter of a long word would start a new attempt.
const WORD_AT_END = new RegExp(`(?<!${WORD})${WORD}*$`, 'u');
const WORD_AT_START = new RegExp(`^${WORD}*`, 'u');

/** The cursor's line up to the word that is being written, and where that word starts. */
export function wordAt({ file }: CheckedModule, offset: number): { before: string; start: number } {
  const lineStart = file.lineStart(file.lineAt(offset));
  const before = file.text.slice(lineStart, offset).replace(WORD_AT_END, '');
  return { before, start: lineStart + before.length };
}

/** Enough of the module for the declaration at the cursor, which is finished if it does not parse. */
export function finishedAt(module: CheckedModule, offset: number, project: Project): CheckedModule {
  const { before, start } = wordAt(module, offset);
  const topLevel = topLevelOf(module);
  const declaration = allDeclarations(topLevel.surface).findLast(({ span }) => span.start <= start);
  if (declaration?.kind === 'broken') return withPlaceholder(module, start, before, project);
  const hasBody = declaration?.kind === 'equation' && declaration.rightSide.branches.length > 0;
  return hasBody && module.file.text.slice(declaration.span.end, start).trim() === ''
    ? topLevel
    : partAt(module, start);
}

/** Tries the rest of the line as it is, and then the likeliest ways to finish an unfinished one. */
export function withPlaceholder(
  module: CheckedModule,
  start: number,
  before: string,
  project: Project,
): CheckedModule {
  const topLevel = topLevelOf(module);
  if (hasUnknownVariableAt(topLevel, start)) return topLevel;
  const { text } = module.file;
  const after = text.slice(start).replace(WORD_AT_START, '');
  const laterLines = after.slice(after.search(/\n|$/));
  const open = closingBrackets(before);
  const endings = new Set([
    after,
    ...[
      '',
      ` then ${PLACEHOLDER} else ${PLACEHOLDER}`,
      ` else ${PLACEHOLDER}`,
      ` of _ -> ${PLACEHOLDER}`,
      ` = ${PLACEHOLDER}`,
    ].map((rest) => open + rest + laterLines),
  ]);
  const texts = [...endings].map((ending) => text.slice(0, start) + PLACEHOLDER + ending);
  return project.draft(module, texts, start) ?? module;
}

/** The start of a name is usually unknown, and then serves as well as a placeholder. */
function hasUnknownVariableAt(module: CheckedModule, start: number): boolean {
  const isUnknown = module.earlyDiagnostics.some(
    ({ code, span }) => code === 'unknown-name' && span?.start === start,
  );
  return isUnknown && module.names().localsAt(start) !== undefined;
}

function closingBrackets(line: string): string {
  const closers: string[] = [];
  for (const character of withoutLiterals(line)) {
    if ('([{'.includes(character)) closers.unshift(')]}'['([{'.indexOf(character)]);
    else if (character === closers[0]) closers.shift();
  }
  return closers.join('');
}

function withoutLiterals(line: string): string {
  return line.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'/g, '');
}
