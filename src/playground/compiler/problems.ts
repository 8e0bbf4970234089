/** A program's diagnostics, in the command's own words and with their fixes. */
import { textOfEdit, type Diagnostic, type Fix, type Severity } from '../../diagnostics/diagnostic.js';
import type { Palette } from '../../diagnostics/palette.js';
import { renderText } from '../../diagnostics/render-text.js';
import { unusedCode } from '../../driver/lint/lint.js';
import { nestedTooDeeply } from '../../driver/messages/limits.js';
import { reportOn } from '../../driver/report.js';
import { fixesFor } from '../../lsp/quick-fixes.js';
import type { SourceFile } from '../../source/source-file.js';
import { PROGRAM_PATH } from './program-path.js';
import { checked, project } from './program.js';

export interface Change {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

export interface QuickFix {
  readonly title: string;
  readonly changes: readonly Change[];
}

/** A stretch of a message that the command would print in one colour. */
export interface Painted {
  readonly text: string;
  readonly paint?: keyof Palette;
}

export interface Problem {
  /** Unused code gets a hint. It is faded, and not listed. */
  readonly severity: Severity | 'hint';
  readonly from: number;
  readonly to: number;
  readonly message: string;
  /** The lines that `timber check` prints for it. */
  readonly report: readonly (readonly Painted[])[];
  readonly fixes: readonly QuickFix[];
}

export function problemsIn(text: string): Problem[] {
  // An empty editor is a start, and no mistake.
  if (text.trim() === '') return [];
  const module = checked(text);
  const { diagnostics, sources } = reportOn([module]);
  const describe = (diagnostic: Diagnostic): Problem => {
    const { severity, span, message } = diagnostic;
    const isHere = span?.file === PROGRAM_PATH;
    const fixes = isHere ? fixesFor(module, diagnostic, project) : [];
    return {
      severity,
      from: isHere ? span.start : 0,
      to: isHere ? span.end : 0,
      message,
      report: renderText(forBrowser(diagnostic), sources, MARKED)
        .trimEnd()
        .split(/(?<=\n)/)
        .map(painted),
      fixes: fixes.map((fix) => quickFix(fix, module.file)),
    };
  };
  const hints = unusedCode(module).map((each): Problem => ({ ...describe(each), severity: 'hint' }));
  return [...diagnostics.map(describe), ...hints];
}

/** A worker's stack is far smaller than the command's, so a program that overflows it may well be sound. */
export function forBrowser(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.message !== nestedTooDeeply(PROGRAM_PATH).message) return diagnostic;
  return {
    ...diagnostic,
    notes: ["This is the limit of the browser's stack. The `timber` command goes deeper."],
  };
}

function quickFix({ title, edits }: Fix, file: SourceFile): QuickFix {
  const changes = edits.map((edit) => ({
    from: edit.span.start,
    to: edit.span.end,
    insert: textOfEdit(edit, file),
  }));
  return { title, changes };
}

/** Rendering replaces the control characters of a program, so this one can only be ours. */
const SEPARATOR = '\0';

const marking = (paint: keyof Palette) => (text: string) =>
  text.replace(/[^\n]+/g, (line) => ['', paint, line, ''].join(SEPARATOR));

const MARKED: Palette = {
  error: marking('error'),
  warning: marking('warning'),
  related: marking('related'),
  gutter: marking('gutter'),
  emphasis: marking('emphasis'),
};

function painted(line: string): Painted[] {
  const [first, ...rest] = line.split(SEPARATOR);
  const parts: Painted[] = [{ text: first }];
  for (let at = 0; at < rest.length; at += 3)
    parts.push({ paint: rest[at] as keyof Palette, text: rest[at + 1] }, { text: rest[at + 2] });
  return parts.filter(({ text }) => text);
}
