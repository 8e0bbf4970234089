/** `timber dump`: what one phase makes of a module, as text for a person to read. */
import { unpackDefinition } from '../core/module.js';
import { printDefinitions } from '../core/print.js';
import type { Mode } from '../core/tree.js';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
import { printable } from '../diagnostics/display.js';
import { abridged, refusalOf, withinStack } from '../driver/limits.js';
import type { CheckedModule } from '../driver/module.js';
import { reportOn, sourcesOf, type Report } from '../driver/report.js';
import type { Workspace } from '../driver/workspace.js';
import { markContextualWords } from '../lexer/contextual-words.js';
import { lex } from '../lexer/lex.js';
import { describeLexical } from '../lexer/messages.js';
import type { Token } from '../lexer/token.js';
import { parseModule, type ParsedModule } from '../parser/parse.js';
import type { SourceFile } from '../source/source-file.js';
import { bindingGroups } from './binding-groups.js';
import { printGroups } from './groups.js';
import { printJavaScript } from './javascript.js';
import { entryOf, ownCode } from './own-code.js';
import type { Phase } from './phases.js';
import { printLayout, printTokens } from './tokens.js';
import { printTree } from './tree.js';
import { printTypes } from './types.js';

/** The report is on this phase and those before it. In spite of errors, the text has what the phase could make. */
export interface Dump extends Report {
  readonly text: string;
}

export function dump(phase: Phase, file: SourceFile, workspace: Workspace, mode: Mode): Dump {
  const refuse = (why: Diagnostic): Dump => dumpOf([], reportOnFile(file, [why]));
  const refusal = refusalOf(file);
  return refusal ? refuse(refusal) : withinStack(file, () => dumpPhase(phase, file, workspace, mode), refuse);
}

function dumpPhase(phase: Phase, file: SourceFile, workspace: Workspace, mode: Mode): Dump {
  switch (phase) {
    case 'tokens': {
      const { tokens, problems } = lex(file);
      markContextualWords(tokens);
      return dumpOf(printTokens(file, tokens), reportOnFile(file, problems.map(describeLexical)));
    }
    case 'layout': {
      const { accepted, diagnostics } = parse(file, workspace);
      return dumpOf(printLayout(file, lex(file).tokens, accepted), reportOnFile(file, diagnostics));
    }
    case 'tree': {
      // How operators group depends on what they stand for.
      const module = workspace.check(file);
      const tree = printTree(file, module.surface, module.names().regrouped);
      return dumpOf(tree, reportOnFile(file, parse(file, workspace).diagnostics));
    }
    case 'groups': {
      const module = workspace.check(file);
      const report = { diagnostics: abridged(module.earlyDiagnostics), sources: sourcesOf([module]) };
      return dumpOf(printGroups(file, bindingGroups(module)), report);
    }
    case 'types': {
      const module = workspace.check(file);
      return dumpOf(printTypes(module), reportOn([module]));
    }
    case 'core':
      return ifCorrect(file, workspace, (module) => [
        printDefinitions(module.core().definitions.map(unpackDefinition)),
      ]);
    case 'optimised':
      return ifCorrect(file, workspace, (module) => {
        const { program, definitions, hasEntry } = ownCode(module, mode);
        return [printDefinitions(hasEntry ? [...definitions, entryOf(program)] : definitions)];
      });
    case 'js':
      return ifCorrect(file, workspace, (module) => printJavaScript(ownCode(module, mode)));
  }
}

/** Parses as the compiler would. Where Timber 1.0.3 read the file differently, only checking it tells which way. */
function parse(file: SourceFile, workspace: Workspace): ParsedModule & { readonly accepted: Token[] } {
  const read = (legacy: boolean): ReturnType<typeof parse> => {
    const phrases: (readonly Token[])[] = [];
    const parsed = parseModule(file, { legacy, onAccepted: (tokens) => phrases.push(tokens) });
    return { ...parsed, accepted: phrases.flat() };
  };
  const current = read(false);
  const isLegacy =
    current.hasLegacyReading &&
    workspace.check(file).diagnostics.some(({ code }) => code === 'legacy-reading');
  return isLegacy ? read(true) : current;
}

/** Only a program without errors is lowered. */
function ifCorrect(file: SourceFile, workspace: Workspace, print: (module: CheckedModule) => string[]): Dump {
  const module = workspace.check(file, { entry: {} });
  const report = reportOn([module]);
  return dumpOf(hasErrors(report.diagnostics) ? [] : print(module), report);
}

function reportOnFile(file: SourceFile, diagnostics: readonly Diagnostic[]): Report {
  return { diagnostics: abridged(diagnostics), sources: () => file };
}

function dumpOf(lines: readonly string[], report: Report): Dump {
  const text = printable(lines.join('\n').trimEnd());
  return { ...report, text: text && `${text}\n` };
}
