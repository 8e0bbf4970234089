/** The language server: it connects the protocol's messages to the driver. */
import {
  DidChangeWatchedFilesNotification,
  type ClientCapabilities,
  type Connection,
  type ConnectionOptions,
} from 'vscode-languageserver';
import { followEdits } from './documents.js';
import { Lifecycle } from './lifecycle.js';
import { Places } from './places.js';
import { Project } from './project.js';
import { answerQuestions, CAPABILITIES } from './requests.js';
import { TypingPauses } from './typing-pauses.js';
import { fileUri, pathOf } from './uris.js';
import { WatchedDisk, type VersionedDisk } from './watched-disk.js';

export interface ServerOptions {
  readonly disk: VersionedDisk;
  readonly includes: readonly string[];
  readonly libraryFolder: string;
  readonly version: string;
}

export function serve(connect: (options: ConnectionOptions) => Connection, options: ServerOptions): void {
  const lifecycle = new Lifecycle();
  const connection = connect({ messageStrategy: lifecycle });
  const disk = new WatchedDisk(options.disk);
  const project = new Project(disk, options.includes);
  const places = new Places(options.libraryFolder, fileUri);
  const pauses = new TypingPauses();

  lifecycle.refuseOn(connection);
  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    project.folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(pathOf);
    const checkSoon = followEdits(connection, project, places, disk, pauses, capabilities);
    answerQuestions(connection, project, places, pauses, capabilities);
    connection.onInitialized(() => followWorkspace(connection, project, capabilities, checkSoon));
    return { capabilities: CAPABILITIES, serverInfo: { name: 'timber', version: options.version } };
  });
  connection.listen();
}

/** Asks to be told of changes on disk, and of folders that are opened and closed, if the editor can do that. */
function followWorkspace(
  connection: Connection,
  project: Project,
  { workspace }: ClientCapabilities,
  onChange: () => void,
): void {
  connection.onDidChangeWatchedFiles(onChange);
  if (workspace?.didChangeWatchedFiles?.dynamicRegistration) {
    const watch = { watchers: [{ globPattern: '**/*.t' }] };
    connection.client.register(DidChangeWatchedFilesNotification.type, watch).catch(() => undefined);
  }
  if (!workspace?.workspaceFolders) return;
  connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
    const kept = project.folders.filter((folder) => !removed.some(({ uri }) => pathOf(uri) === folder));
    project.folders = [...kept, ...added.map(({ uri }) => pathOf(uri))];
    onChange();
  });
}
