/** Follows the editor's buffers, and checks them when they change. */
import {
  InlayHintRefreshRequest,
  SemanticTokensRefreshRequest,
  TextDocuments,
  type ClientCapabilities,
  type Connection,
  type RequestType0,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Publisher } from './diagnostics.js';
import type { Places } from './places.js';
import type { Project } from './project.js';
import type { TypingPauses } from './typing-pauses.js';
import { pathOf } from './uris.js';
import type { WatchedDisk } from './watched-disk.js';

/** Keystrokes that come closer together than this are checked once. */
const QUIET_MILLISECONDS = 40;
/** Even an editor that reports changes on disk does so only for its own folders. */
const POLL_MILLISECONDS = 500;

/** Gives a function that asks for another check. */
export function followEdits(
  connection: Connection,
  project: Project,
  places: Places,
  disk: WatchedDisk,
  pauses: TypingPauses,
  client: ClientCapabilities,
): () => void {
  const documents = new TextDocuments(TextDocument);
  const publisher = new Publisher(
    places,
    (params) => void connection.sendDiagnostics({ ...params, version: documents.get(params.uri)?.version }),
  );
  let timer: NodeJS.Timeout | undefined;

  function check(): void {
    disk.forget();
    try {
      const reached = publisher.update(project.checkOpen());
      if (reached.some((uri) => documents.get(uri))) askToRefresh(connection, client);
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
    pauses.noteEdit(document.uri, document.getText());
    publisher.forget(document.uri);
    checkSoon();
  });
  documents.onDidClose(({ document }) => {
    project.close(pathOf(document.uri));
    checkSoon();
  });
  documents.onDidSave(checkSoon);
  const polling = setInterval(() => disk.hasChanged() && checkSoon(), POLL_MILLISECONDS);
  connection.onShutdown(() => {
    clearInterval(polling);
    clearTimeout(timer);
  });
  documents.listen(connection);
  return checkSoon;
}

/** An editor asks again for a buffer's colours and hints when it is edited, but not when one of its imports is. */
function askToRefresh(connection: Connection, { workspace }: ClientCapabilities): void {
  const refresh = (request: RequestType0<void, void>): void =>
    void connection.sendRequest(request).catch(() => undefined);
  if (workspace?.semanticTokens?.refreshSupport) refresh(SemanticTokensRefreshRequest.type);
  if (workspace?.inlayHint?.refreshSupport) refresh(InlayHintRefreshRequest.type);
}
