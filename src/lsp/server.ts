/** The language server: it connects the protocol's messages to the driver. */
import { DidChangeWatchedFilesNotification, type Connection } from 'vscode-languageserver';
import { followEdits } from './documents.js';
import { Places } from './places.js';
import { Project, type Disk } from './project.js';
import { answerQuestions, CAPABILITIES } from './requests.js';
import { fileUri, pathOf } from './uris.js';

export interface ServerOptions {
  readonly disk: Disk;
  readonly includes: readonly string[];
  readonly libraryFolder: string;
  readonly version: string;
}

export function serve(connection: Connection, options: ServerOptions): void {
  const project = new Project(options.disk, options.includes);
  const places = new Places(options.libraryFolder, fileUri);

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
