/** The language server: it connects the protocol's messages to the driver. */
import {
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { CheckedModule } from '../driver/module.js';
import { completionsAt } from './completion.js';
import { Publisher } from './diagnostics.js';
import { hoverAt } from './hover.js';
import { definitionAt, referencesAt } from './navigation.js';
import { outlineOf } from './outline.js';
import { offsetOf, pathOf, Places } from './places.js';
import { Project, type Disk } from './project.js';
import { quickFixesIn } from './quick-fixes.js';

export interface ServerOptions {
  readonly disk: Disk;
  readonly includes: readonly string[];
  readonly libraryFolder: string;
  readonly version: string;
}

/** Keystrokes that come closer together than this are checked once. */
const QUIET_MILLISECONDS = 40;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  completionProvider: { triggerCharacters: ['.'] },
  documentSymbolProvider: true,
  codeActionProvider: { codeActionKinds: ['quickfix'] },
};

export function serve(connection: Connection, options: ServerOptions): void {
  const project = new Project(options.disk, options.includes);
  const places = new Places(options.libraryFolder);

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    project.folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(pathOf);
    if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watch = { watchers: [{ globPattern: '**/*.t' }] };
      connection.onInitialized(
        () =>
          void connection.client
            .register(DidChangeWatchedFilesNotification.type, watch)
            .catch(() => undefined),
      );
    }
    return { capabilities: CAPABILITIES, serverInfo: { name: 'timber', version: options.version } };
  });
  followEdits(connection, project, places);
  answerQuestions(connection, project, places);
  connection.listen();
}

function followEdits(connection: Connection, project: Project, places: Places): void {
  const documents = new TextDocuments(TextDocument);
  const publisher = new Publisher(
    places,
    (params) => void connection.sendDiagnostics({ ...params, version: documents.get(params.uri)?.version }),
  );
  let timer: NodeJS.Timeout | undefined;

  function check(): void {
    try {
      publisher.update(project.checkOpen());
    } catch (error) {
      // One text that cannot be checked must not end the editor's session.
      connection.console.error(`timber could not check the open files: ${(error as Error).message}`);
    }
  }

  function checkSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(check, QUIET_MILLISECONDS);
  }

  documents.onDidChangeContent(({ document }) => {
    places.uris.set(pathOf(document.uri), document.uri);
    project.edit(pathOf(document.uri), document.getText());
    publisher.forget(document.uri);
    checkSoon();
  });
  documents.onDidClose(({ document }) => {
    project.close(pathOf(document.uri));
    checkSoon();
  });
  documents.onDidSave(checkSoon);
  connection.onDidChangeWatchedFiles(checkSoon);
  documents.listen(connection);
}

function answerQuestions(connection: Connection, project: Project, places: Places): void {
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

  connection.onHover((params) => at(params, hoverAt));
  connection.onDefinition((params) => at(params, (module, offset) => definitionAt(module, offset, places)));
  connection.onReferences((params) =>
    at(params, (module, offset) =>
      referencesAt(module, offset, params.context?.includeDeclaration ?? true, project, places),
    ),
  );
  connection.onCompletion((params) => at(params, (module, offset) => completionsAt(module, offset, project)));
  connection.onDocumentSymbol(({ textDocument }) => about(textDocument, outlineOf));
  connection.onCodeAction(({ textDocument, range }) =>
    about(textDocument, (module) => quickFixesIn(module, range, places)),
  );
}
