import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { timber } from './support/command.js';
import { startEditor } from './support/editor.js';

const UTIL = 'module Util where\n\n-- One, `exactly`.\none :: Int\none = 1\n';
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

describe('the order of messages', () => {
  const [notInitialized, invalidRequest] = [-32002, -32600];
  const start = { processId: null, rootUri: null, capabilities: {} };

  test('before `initialize`, requests are refused and notifications dropped', async () => {
    const editor = await startEditor({}, false);
    await editor.open('A.t', 'n = 1\n');
    await expect(editor.ask('hover', 'A.t', '‸n')).rejects.toMatchObject({ code: notInitialized });
    await expect(editor.client.sendRequest('shutdown')).rejects.toMatchObject({ code: notInitialized });
    await editor.client.sendRequest('initialize', start);
    expect(await editor.ask('hover', 'A.t', '‸n')).toBeNull();
    await editor.open('A.t', 'n = 1\n');
    expect(await editor.ask('hover', 'A.t', '‸n')).not.toBeNull();
  });

  test('`initialize` comes once, and only `exit` follows `shutdown`', async () => {
    const editor = await startEditor();
    await expect(editor.client.sendRequest('initialize', start)).rejects.toMatchObject({
      code: invalidRequest,
    });
    await editor.open('A.t', 'n = 1\n');
    await editor.client.sendRequest('shutdown');
    await expect(editor.ask('hover', 'A.t', '‸n')).rejects.toMatchObject({ code: invalidRequest });
    await editor.client.sendNotification('exit');
    expect((await editor.exited)[0]).toBe(0);
  });
});

describe('what the client can take', () => {
  test('hover is plain text for one that asks for it', async () => {
    const capabilities = { textDocument: { hover: { contentFormat: ['plaintext'] } } };
    const editor = await startEditor({ 'Util.t': UTIL }, { capabilities });
    await editor.open('Util.t');
    expect((await editor.ask('hover', 'Util.t', '‸one =')).contents).toEqual({
      kind: 'plaintext',
      value: 'one :: Int\n\nOne, `exactly`.',
    });
  });

  test('symbols are a flat list for one without hierarchies', async () => {
    const editor = await startEditor({}, { capabilities: {} });
    await editor.open('A.t', 'data Light = On\n');
    expect(await editor.ask('documentSymbol', 'A.t', '‸data')).toMatchObject([
      { name: 'Light', location: { uri: editor.uriOf('A.t') } },
      { name: 'On', containerName: 'Light', location: { range: editor.rangeOf('A.t', 'On') } },
    ]);
  });

  test('parameters are offsets only for one that takes them', async () => {
    const parametersFor = async (labelOffsetSupport) => {
      const signatureHelp = { signatureInformation: { parameterInformation: { labelOffsetSupport } } };
      const editor = await startEditor({}, { capabilities: { textDocument: { signatureHelp } } });
      await editor.open('A.t', "n = ord 'x'\n");
      return (await editor.ask('signatureHelp', 'A.t', "ord ‸'x'")).signatures[0].parameters;
    };
    expect(await parametersFor(true)).toEqual([{ label: [7, 11] }]);
    expect(await parametersFor(false)).toEqual([{ label: 'Char' }]);
  });

  test('code actions are of the kinds asked for', async () => {
    const editor = await startEditor();
    await editor.open('A.t', "c = 'c'\n");
    const actions = (only) => editor.ask('codeAction', 'A.t', '‸c', { context: { diagnostics: [], only } });
    expect(await actions(['refactor', 'quickfix'])).toHaveLength(1);
    expect(await actions(['source.organizeImports', 'quick'])).toEqual([]);
  });
});

describe('imports are found', () => {
  const files = { 'src/Util.t': UTIL, 'src/Geo/Point.t': 'module Point where\nzero = 0\n' };

  test.each([
    ['between the file and the open folder', 'module Line where\nimport Util\nn = one\n', {}],
    [
      "in the root that the module's name implies",
      'module Geo.Line where\nimport Util\nn = one\n',
      { rootUri: null },
    ],
    [
      'in the root that an import implies',
      'module Line where\nimport Geo.Point\nn = zero\n',
      { rootUri: null },
    ],
  ])('%s', async (_, text, initialize) => {
    const editor = await startEditor(files, initialize);
    await editor.open('src/Geo/Line.t', text);
    expect(await editor.diagnostics('src/Geo/Line.t')).toEqual([]);
  });

  test('in a folder that is opened later', async () => {
    const editor = await startEditor(files, { capabilities: { workspace: { workspaceFolders: true } } });
    await editor.open('test/Main.t', 'import Util\nmain = one\n');
    expect(codes(await editor.diagnostics('test/Main.t'))).toEqual(['missing-module']);
    const event = { added: [{ uri: editor.uriOf('src'), name: 'src' }], removed: [] };
    await editor.client.sendNotification('workspace/didChangeWorkspaceFolders', { event });
    expect(await editor.diagnostics('test/Main.t')).toEqual([]);
  });

  test('for a buffer that was never saved', async () => {
    const editor = await startEditor({ 'Util.t': UTIL });
    await editor.open('untitled:Untitled-1', 'import Util\nmain = one\n');
    expect(await editor.diagnostics('untitled:Untitled-1')).toEqual([]);
  });

  test('for a revision from Git, which does not stand in for its file', async () => {
    const editor = await startEditor(
      {
        'Util.t': UTIL,
        'Two.t': 'module Two where\ntwo = 2\n',
        'Main.t': 'import Two\nimport Util\nmain = two + one\n',
      },
      { rootUri: null },
    );
    const query = encodeURIComponent(JSON.stringify({ path: join(editor.folder, 'Two.t'), ref: 'HEAD' }));
    const revision = `${editor.uriOf('Two.t').replace('file://', 'git:')}?${query}`;
    await editor.open(revision, 'module Two where\nimport Util\nold = one\n');
    await editor.open('Main.t');
    expect(await editor.diagnostics(revision)).toEqual([]);
    expect(await editor.diagnostics('Main.t')).toEqual([]);
    expect((await editor.ask('definition', revision, '= ‸one')).uri).toBe(editor.uriOf('Util.t'));
    const references = await editor.ask('references', 'Main.t', '+ ‸one');
    expect(references.map(({ uri }) => uri)).not.toContain(revision);
  });
});

test('diagnostics follow an import on disk, with no word from the editor', async () => {
  const editor = await startEditor({ 'Util.t': UTIL });
  const path = join(editor.folder, 'Util.t');
  await editor.open('Main.t', 'import Util\nmain = one\n');
  expect(await editor.diagnostics('Main.t')).toEqual([]);
  writeFileSync(path, UTIL.replaceAll('one', 'unit'));
  expect(codes(await editor.diagnostics('Main.t'))).toEqual(['unknown-name']);
  rmSync(path);
  expect(codes(await editor.diagnostics('Main.t'))).toEqual(['missing-module']);
  writeFileSync(path, UTIL);
  expect(await editor.diagnostics('Main.t')).toEqual([]);
});

test('the editor is asked to refresh colours and hints when an import changes, and only then', async () => {
  const workspace = { semanticTokens: { refreshSupport: true }, inlayHint: { refreshSupport: true } };
  const editor = await startEditor({ 'Util.t': UTIL }, { capabilities: { workspace } });
  const asked = [];
  editor.client.onRequest((method) => void asked.push(method));
  await editor.open('Main.t', 'import Util\nmain = one\n');
  await editor.diagnostics('Main.t');
  await editor.replace('Main.t', '= one', '= one + 1');
  await editor.diagnostics('Main.t');
  await editor.open('Util.t', UTIL.replace('Int', 'Integer'));
  await editor.diagnostics('Main.t');
  await editor.ask('hover', 'Main.t', '‸main');
  expect(asked).toEqual(['workspace/semanticTokens/refresh', 'workspace/inlayHint/refresh']);
});

test('in a long file, colours wait for a pause in the typing', async () => {
  const contentModified = -32801;
  const editor = await startEditor();
  await editor.open('A.t', `n = 1\n${'-- padding\n'.repeat(2000)}`);
  const colours = () => editor.ask('semanticTokens/full', 'A.t', '‸n');
  const [, overtaken] = await Promise.all([
    editor.replace('A.t', '1', '2'),
    colours().catch(({ code }) => code),
    editor.replace('A.t', '2', '3'),
  ]);
  expect(overtaken).toBe(contentModified);
  expect((await colours()).data).toHaveLength(5 * 2003);
});

test('opening a module runs none of its JavaScript', async () => {
  const editor = await startEditor({
    'Native.t': 'module Native where\n\nextern answer :: Int\n',
    'Native.extern.mjs': `import { writeFileSync } from 'node:fs';
writeFileSync(new URL('loaded', import.meta.url), '');
export const answer = 42;
`,
    'Main.t': 'import Native\n\nmain = show (div 84 answer)\n',
  });
  await editor.open('Main.t');
  await editor.open('Native.t');
  expect(await editor.diagnostics('Main.t')).toEqual([]);
  for (const method of [
    'hover',
    'definition',
    'references',
    'completion',
    'codeAction',
    'documentHighlight',
    'inlayHint',
    'formatting',
    'semanticTokens/full',
  ])
    expect(await editor.ask(method, 'Main.t', '84 ans‸wer')).not.toBeNull();
  await editor.client.sendNotification('textDocument/didSave', {
    textDocument: { uri: editor.uriOf('Main.t') },
  });
  await editor.client.sendRequest('shutdown');
  await editor.client.sendNotification('exit');
  await editor.exited;
  const mark = join(editor.folder, 'loaded');
  expect(existsSync(mark)).toBe(false);
  // Running the program does leave the mark.
  await timber(['run', join(editor.folder, 'Main.t')]);
  expect(existsSync(mark)).toBe(true);
});

describe('semantic tokens', () => {
  async function tokensOf(text) {
    const editor = await startEditor();
    await editor.open('A.t', text);
    const { tokenTypes } = editor.started.capabilities.semanticTokensProvider.legend;
    const { data } = await editor.ask('semanticTokens/full', 'A.t', '‸');
    const tokens = [];
    for (let [at, line, column] = [0, 0, 0]; at < data.length; at += 5) {
      line += data[at];
      column = data[at + 1] + (data[at] === 0 ? column : 0);
      tokens.push(
        `${text.split('\n')[line].slice(column, column + data[at + 2])}:${tokenTypes[data[at + 3]]}`,
      );
    }
    return tokens.join(' ');
  }

  test.each([
    [
      'use Data.List as L\nn = L.sort "😀"',
      'use:keyword Data.List:namespace as:keyword L:namespace n:variable =:operator L.:namespace sort:function "😀":string',
    ],
    [
      '{- a\r\n\r\nb -} data T a = T a -- c',
      '{- a:comment b -}:comment data:keyword T:type a:typeParameter =:operator T:enumMember a:typeParameter -- c:comment',
    ],
    [
      'struct P where\n  x :: Int\nf x = x.x',
      'struct:keyword P:type where:keyword x:property :::operator Int:type f:function x:variable =:operator x:variable .:operator x:property',
    ],
    [
      'match send = match send of _ -> 1',
      'match:function send:variable =:operator match:keyword send:variable of:keyword _:variable ->:operator 1:number',
    ],
    [
      'f a = match a of\n  array [] -> 0\n  @_ abcde -> 1',
      'f:function a:variable =:operator match:keyword a:variable of:keyword array:keyword ->:operator 0:number @:operator _:variable abcde:string ->:operator 1:number',
    ],
    ['f a = do send a', 'f:function a:variable =:operator do:keyword send:keyword a:variable'],
    [
      'f = (nope +\ng = "open',
      'f:variable =:operator nope:variable +:operator g:variable =:operator "open:string',
    ],
  ])('of %j', async (text, expected) => expect(await tokensOf(text)).toBe(expected));
});
