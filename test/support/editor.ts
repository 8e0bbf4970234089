/** Talks to `timber lsp --stdio` as an editor does, through a JSON-RPC client. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { createMessageConnection } from 'vscode-jsonrpc/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { folderWith, TIMBER } from './command.js';

const CAPABILITIES = { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } };

/** `initialize` overrides parameters of that request. With `false`, it is not sent. */
export async function startEditor(files: Record<string, string> = {}, initialize: object | false = {}) {
  const folder = folderWith(files);
  const server = spawn(process.execPath, [TIMBER, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  const client = createMessageConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    client.dispose();
    server.kill();
  });

  const uriOf = (name) => (/^\w+:/.test(name) ? name : pathToFileURL(join(folder, name)).href);
  const documents = new Map();
  const published = [];
  let onPublished = () => {};
  client.onNotification('textDocument/publishDiagnostics', (params) => {
    published.push(params);
    onPublished();
  });
  client.listen();
  const usual = { processId: null, rootUri: uriOf(''), capabilities: CAPABILITIES };
  const started = initialize && (await client.sendRequest('initialize', { ...usual, ...initialize }));
  if (started) await client.sendNotification('initialized', {});

  const editor = {
    client,
    folder,
    started,
    server,
    exited,
    uriOf,
    published,

    open(name, text = files[name]) {
      const textDocument = { uri: uriOf(name), languageId: 'timber', version: 1, text };
      documents.set(name, TextDocument.create(textDocument.uri, 'timber', 1, text));
      return client.sendNotification('textDocument/didOpen', { textDocument });
    },

    close: (name) => client.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(name) } }),

    /** Applies edits one by one, as incremental changes. */
    async apply(name, edits) {
      const document = documents.get(name);
      const contentChanges = edits.toReversed().map(({ range, newText }) => ({ range, text: newText }));
      TextDocument.update(document, contentChanges, document.version + 1);
      const textDocument = { uri: document.uri, version: document.version };
      await client.sendNotification('textDocument/didChange', { textDocument, contentChanges });
      return document.getText();
    },

    replace: (name, old, newText) => editor.apply(name, [{ range: editor.rangeOf(name, old), newText }]),

    rangeOf(name, text) {
      const document = documents.get(name);
      const start = document.getText().indexOf(text);
      if (start < 0) throw new Error(`${name} has no ${text}`);
      return { start: document.positionAt(start), end: document.positionAt(start + text.length) };
    },

    /** Asks about the place that `‸` marks in a piece of the file's text. */
    ask(method, name, marked, more = {}) {
      const { start } = editor.rangeOf(name, marked.replace('‸', ''));
      const position = { line: start.line, character: start.character + marked.indexOf('‸') };
      const range = { start: position, end: position };
      const params = {
        textDocument: { uri: uriOf(name) },
        position,
        range,
        context: { diagnostics: [], includeDeclaration: true },
        ...more,
      };
      return client.sendRequest(`textDocument/${method}`, params) as Promise<never>;
    },

    /** The next diagnostics that the server sends for a file. */
    async diagnostics(name) {
      for (;;) {
        const at = published.findIndex(({ uri }) => uri === uriOf(name));
        if (at >= 0) return published.splice(at, 1)[0].diagnostics;
        await new Promise<void>((resolve) => (onPublished = resolve));
      }
    },
  };
  return editor;
}
