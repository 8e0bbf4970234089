/** Times the language server's answers after an edit in a long module, beside a full check by the same server. */
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node.js';
import { largeModule } from './large-module.js';
import { SCRATCH, startTable, TIMBER } from './measure.js';

const LINES = 10_000;

const COMPLETION = { from: '[]     -> 0', to: '[]     -> sco‸', offers: 'score7' };
const COMPLETION_IN_LET = {
  from: ') x xs\n',
  to: ') x xs\n                sign = if (tot‸\n',
  offers: 'total',
};

/**
 * Each replaces some text, in another function at every run. `‸` is where completion or hover is asked for: at once, or
 * after the edit's diagnostics if it `waits`.
 */
const EDITS = [
  { title: 'full check, after an edit of a type', from: 'a = Leaf', to: 'a =  Leaf' },
  { title: 'edit in a function', from: '[]     -> 0', to: '[]     -> 10' },
  { title: 'edit in one without a signature', from: 'go t []', to: 'reverse (go t [])' },
  { title: 'edit that makes a type error', from: '[]     -> 0', to: '[]     -> "none"', errors: 1 },
  { title: 'edit that makes a syntax error', from: '[]     -> 0', to: '[]     -> (0', errors: 1 },
  { title: 'edit that misspells a name', from: 'foldl', to: 'fodl', errors: 1 },
  { title: 'completion', ...COMPLETION, waits: true },
  { title: 'completion in an unfinished `let`', ...COMPLETION_IN_LET, waits: true },
  { title: 'edit and completion', ...COMPLETION },
  { title: 'the same in an unfinished `let`', ...COMPLETION_IN_LET },
  { title: 'edit and hover', from: '[]     -> 0', to: '[]     -> n‸ + 1', shows: 'n :: Int' },
];

async function startServer(uri) {
  const [node, ...args] = TIMBER;
  const server = spawn(node, [...args, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const client = createMessageConnection(server.stdout, server.stdin);
  let onPublished;
  client.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) => onPublished(diagnostics));
  client.listen();
  await client.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  let version = 0;
  return {
    /** Gives the diagnostics. */
    setText(text) {
      const textDocument = { uri, version: ++version };
      if (version > 1)
        client.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
      else
        client.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: 'timber', text },
        });
      return new Promise((resolve) => (onPublished = resolve));
    },
    askAfter(text, method) {
      const lines = text.split('\n');
      const position = { line: lines.length - 1, character: lines.at(-1).length };
      return client.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position });
    },
    stop() {
      client.dispose();
      server.kill();
    },
  };
}

async function timeEdit(server, original, { title, from, to, errors = 0, offers, shows, waits }, share) {
  await server.setText(original);
  const at = original.indexOf(from, original.length * share);
  const [before, after = ''] = (original.slice(0, at) + to + original.slice(at + from.length)).split('‸');
  let start = performance.now();
  const published = server.setText(before + after);
  if (waits) start = await published.then(() => performance.now());
  const answer = await (offers || shows
    ? server.askAfter(before, offers ? 'completion' : 'hover')
    : published);
  const milliseconds = performance.now() - start;
  await published;
  const isRight = () => {
    if (shows) return JSON.stringify(answer.contents).includes(shows);
    return offers ? (answer.items ?? answer).some(({ label }) => label === offers) : answer.length === errors;
  };
  if (!isRight()) throw new Error(`The answer for "${title}" is wrong.`);
  return milliseconds;
}

export async function timeEditor({ runs }) {
  const original = largeModule(LINES);
  const server = await startServer(pathToFileURL(join(SCRATCH, 'Large.t')).href);
  const times = EDITS.map(() => []);
  try {
    for (let run = 0; run < runs; run++)
      for (const [at, edit] of EDITS.entries())
        times[at].push(await timeEdit(server, original, edit, run / runs));
  } finally {
    server.stop();
  }
  const medians = times.map((each) => each.sort((a, b) => a - b)[each.length >> 1]);
  const printRow = startTable(36, ['10,000 lines', 'ms', 'ratio']);
  EDITS.forEach(({ title }, at) =>
    printRow([title, medians[at].toFixed(0), (medians[at] / medians[0]).toFixed(2)]),
  );
}
