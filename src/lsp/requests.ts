/** The requests that the server answers. Each has a capability, and a line that hands it to a plain function. */
import {
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import type { CheckedModule } from '../driver/module.js';
import { fitHover, fitOutline, fitSignatures, ofKinds } from './client-limits.js';
import { completionsAt } from './completion.js';
import { highlightsAt } from './highlights.js';
import { hoverAt } from './hover.js';
import { inlayHintsIn } from './inlay-hints.js';
import { definitionAt, referencesAt } from './navigation.js';
import { outlineOf } from './outline.js';
import { offsetOf, type Places } from './places.js';
import type { Project } from './project.js';
import { quickFixesIn } from './quick-fixes.js';
import { Refusal } from './rename/refusal.js';
import { prepareRename, renameAt } from './rename/rename.js';
import { semanticTokensOf, TOKEN_LEGEND } from './semantic-tokens.js';
import { signatureAt } from './signature-help.js';
import type { TypingPauses } from './typing-pauses.js';
import { pathOf } from './uris.js';
import { workspaceSymbols } from './workspace-symbols.js';

export const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  semanticTokensProvider: { legend: TOKEN_LEGEND, full: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  hoverProvider: true,
  documentFormattingProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  workspaceSymbolProvider: true,
  completionProvider: { triggerCharacters: ['.'] },
  signatureHelpProvider: { triggerCharacters: [' ', '('] },
  inlayHintProvider: true,
  documentSymbolProvider: true,
  codeActionProvider: { codeActionKinds: ['quickfix'] },
};

export function answerQuestions(
  connection: Connection,
  project: Project,
  places: Places,
  pauses: TypingPauses,
  client: ClientCapabilities,
): void {
  function about<Answer>(
    { uri }: TextDocumentIdentifier,
    answer: (module: CheckedModule) => Answer | undefined,
  ): Answer | null {
    const module = project.moduleAt(pathOf(uri));
    return (module && answer(module)) ?? null;
  }

  function at<Answer>(
    { textDocument, position }: TextDocumentPositionParams,
    answer: (module: CheckedModule, offset: number) => Answer | undefined,
  ): Answer | null {
    return about(textDocument, (module) => answer(module, offsetOf(module.file, position)));
  }

  connection.languages.semanticTokens.on(({ textDocument }) =>
    pauses.after(textDocument.uri, () => about(textDocument, semanticTokensOf) ?? { data: [] }),
  );
  connection.onHover((params) => at(params, (module, offset) => fitHover(hoverAt(module, offset), client)));
  connection.onDefinition((params) => at(params, (module, offset) => definitionAt(module, offset, places)));
  connection.onReferences((params) =>
    at(params, (module, offset) =>
      referencesAt(module, offset, params.context?.includeDeclaration ?? true, project, places),
    ),
  );
  connection.onDocumentHighlight((params) => at(params, highlightsAt));
  connection.onPrepareRename((params) =>
    orRefusal(() => at(params, (module, offset) => prepareRename(module, offset, places))),
  );
  connection.onRenameRequest((params) =>
    orRefusal(() =>
      at(params, (module, offset) => renameAt(module, offset, params.newName, project, places)),
    ),
  );
  connection.onWorkspaceSymbol(({ query }) => workspaceSymbols(project.allModules(), query, places));
  connection.onCompletion((params) => at(params, (module, offset) => completionsAt(module, offset, project)));
  connection.onSignatureHelp((params) =>
    at(params, (module, offset) => fitSignatures(signatureAt(module, offset, project), client)),
  );
  connection.languages.inlayHint.on(({ textDocument, range }) =>
    pauses.after(textDocument.uri, () => about(textDocument, (module) => inlayHintsIn(module, range))),
  );
  connection.onDocumentSymbol(({ textDocument }) =>
    about(textDocument, (module) => fitOutline(outlineOf(module), textDocument.uri, client)),
  );
  connection.onDocumentFormatting(async ({ textDocument }) => {
    // A session that never formats does not load the formatter.
    const { formattingEdits } = await import('./formatting.js');
    return about(textDocument, ({ file }) => formattingEdits(file));
  });
  connection.onCodeAction(({ textDocument, range, context }) =>
    about(textDocument, (module) => ofKinds(quickFixesIn(module, range, project, places), context.only)),
  );
}

/** Editors show the message of a failed request to the user. */
function orRefusal<Answer>(answer: () => Answer): Answer | ResponseError {
  try {
    return answer();
  } catch (error) {
    if (error instanceof Refusal) return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
    throw error;
  }
}
