/** The session as it behaves on a terminal. Its pipes pose as one, so that the tests need no pseudo-terminal. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, TIMBER } from './support/command.js';

const COLUMNS = 80;
const PROMPT = 'timber> ';
const POSE_AS_TERMINAL = `
  if (require('node:worker_threads').isMainThread) {
    Object.assign(process.stdin, { isTTY: true, setRawMode() {} });
    Object.assign(process.stdout, { isTTY: true, columns: ${COLUMNS} });
  }`;

/** The rows that a terminal would show. */
function screenOf(output: string): string[] {
  const rows: string[][] = [[]];
  let column = 0;
  // eslint-disable-next-line no-control-regex
  for (const [piece, amount, command] of output.matchAll(/\x1b\[(\d*)(\w)|[^]/g)) {
    if (command === 'G') column = Number(amount) - 1;
    else if (command === 'J') rows.at(-1)!.length = column;
    else if (piece === '\r') column = 0;
    else if (!command) {
      if (piece === '\n' || column === COLUMNS) {
        rows.push([]);
        column = 0;
      }
      if (piece !== '\n') rows.at(-1)![column++] = piece;
    }
  }
  return rows.map((row) => row.join('').trimEnd());
}

async function openTerminal() {
  const folder = folderWith({ 'pose.cjs': POSE_AS_TERMINAL });
  // It has a process group of its own, since Ctrl-Z is sent to a whole group.
  const child = spawn(process.execPath, ['--require', join(folder, 'pose.cjs'), TIMBER, 'repl'], {
    detached: true,
    env: { ...process.env, TERM: 'xterm', TIMBER_HISTORY: join(folder, 'history') },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const press = async (keys: string, awaited = PROMPT) => {
    const start = output.length;
    child.stdin.write(keys);
    while (!output.includes(awaited, start)) await once(child.stdout, 'data');
  };
  await press('');
  return { child, press, screen: () => screenOf(output).slice(1) };
}

test('a last line without a newline stays on the screen, and no empty line is added', async () => {
  const { press, screen } = await openTerminal();
  await press('putStr "kept"\r');
  await press('1\r');
  expect(screen()).toEqual(['timber> putStr "kept"', 'kept', 'timber> 1', '1', 'timber>']);
});

test('after Ctrl-Z and fg, the session goes on with the line that was being typed', async () => {
  const { child, press, screen } = await openTerminal();
  await press('6 * ', '6 * ');
  const prompted = press('\x1a');
  const fg = setInterval(() => child.kill('SIGCONT'), 50);
  await prompted.finally(() => clearInterval(fg));
  await press('7\r', '42');
  expect(screen()).toContain('timber> 6 * 7');
});

test('Tab after a dot knows the fields of that struct alone', async () => {
  const { press, screen } = await openTerminal();
  await press('struct Size where width :: Int\r');
  await press('p = Size {width = 3}\r');
  await press('p.', 'p.');
  await press('\t', 'width');
  expect(screen().at(-1)).toBe('timber> p.width');
});
