import { expect, test } from 'vitest';
import { startEditor } from './support/editor.js';

async function formatIn(source: string) {
  const editor = await startEditor({ 'Main.t': 'onDisk = 0\n' });
  await editor.open('Main.t', source);
  const edits = await editor.client.sendRequest('textDocument/formatting', {
    textDocument: { uri: editor.uriOf('Main.t') },
    options: { tabSize: 8, insertSpaces: false },
  });
  return { edits, text: edits && (await editor.apply('Main.t', edits)) };
}

test('formatting edits only the lines of the buffer that change, even if it has type errors', async () => {
  const { edits, text } = await formatIn('a = 1\n\nb  =  "😀"+nope\n\nc = 3\n');
  expect(text).toBe('a = 1\n\nb = "😀" + nope\n\nc = 3\n');
  expect(edits).toMatchObject([{ range: { start: { line: 2 }, end: { line: 3, character: 0 } } }]);
});

test.each([
  ['CRLF', 'a  = 1\r\n\r\n\r\nb = 2', 'a = 1\r\n\r\nb = 2\r\n'],
  ['blank lines at the end', 'a = 1\n\n\n', 'a = 1\n'],
])('formatting copes with %s', async (_, source, formatted) => {
  expect((await formatIn(source)).text).toBe(formatted);
});

test('there are no edits for a tidy buffer, and no answer for one with a syntax error', async () => {
  expect((await formatIn('a = 1\n')).edits).toEqual([]);
  expect((await formatIn('a  = (1\n')).edits).toBeNull();
});
