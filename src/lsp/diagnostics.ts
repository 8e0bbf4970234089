/** Keeps the editor's list of mistakes up to date. */
import * as Lsp from 'vscode-languageserver';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { unusedCode } from '../driver/lint/lint.js';
import type { CheckedModule } from '../driver/module.js';
import { sourcesOf } from '../driver/report.js';
import { rangeOf, type Places } from './places.js';

export function toLspDiagnostic(
  diagnostic: Diagnostic,
  module: CheckedModule,
  places: Places,
): Lsp.Diagnostic {
  const { severity, code, message, span, notes = [], hint, related = [] } = diagnostic;
  const isHere = span?.file === module.file.path;
  const elsewhere = span && !isHere ? [{ span, label: diagnostic.label ?? message }, ...related] : related;
  const sources = elsewhere.length > 0 ? sourcesOf([module]) : () => undefined;
  return {
    range: rangeOf(module.file, isHere ? span : { start: 0, end: 0 }),
    severity: severity === 'error' ? Lsp.DiagnosticSeverity.Error : Lsp.DiagnosticSeverity.Warning,
    code,
    source: 'timber',
    message: [message, ...notes, ...(hint ? [hint] : [])].join('\n'),
    relatedInformation: elsewhere.flatMap((other) => {
      const location = places.locationOf(other.span, sources);
      return location ? [{ location, message: other.label }] : [];
    }),
  };
}

/** Editors grey such text out, and do not list it among the problems. */
function faded(diagnostic: Lsp.Diagnostic): Lsp.Diagnostic {
  return { ...diagnostic, severity: Lsp.DiagnosticSeverity.Hint, tags: [Lsp.DiagnosticTag.Unnecessary] };
}

export class Publisher {
  private published = new Map<string, CheckedModule>();

  constructor(
    private readonly places: Places,
    private readonly send: (params: Lsp.PublishDiagnosticsParams) => void,
  ) {}

  /** Makes the next update send a file's diagnostics even if they have not changed. */
  forget(uri: string): void {
    this.published.delete(uri);
  }

  /**
   * Sends those of the modules that were checked anew, and clears those of files that no longer matter.
   * Gives the URIs whose earlier diagnostics it replaced, but for those that it was told to forget.
   */
  update(modules: readonly CheckedModule[]): string[] {
    const replaced: string[] = [];
    const current = new Map(modules.map((module) => [this.places.uriOf(module.file.path), module]));
    for (const [uri, module] of current) {
      if (this.published.get(uri) === module) continue;
      if (this.published.has(uri)) replaced.push(uri);
      this.send({
        uri,
        diagnostics: [
          ...module.diagnostics.map((each) => toLspDiagnostic(each, module, this.places)),
          ...unusedCode(module).map((each) => faded(toLspDiagnostic(each, module, this.places))),
        ],
      });
    }
    for (const uri of this.published.keys()) if (!current.has(uri)) this.send({ uri, diagnostics: [] });
    this.published = current;
    return replaced;
  }
}
