/** Scripts in the real environment: pipes, files, built programs, the REPL and the API. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { TextInput } from '../src/eval/hosts/text-input.js';
import { folderWith, shell, TIMBER } from './support/command.js';

const TEXT = 'één €\r\n\r\nx\ry\r\nlast';
const utf16 = Buffer.from(`\ufeff${TEXT}🌲`, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(`${TEXT}🌲`), '🌲'],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}🌲`), '🌲'],
  ['UTF-16LE', utf16, '🌲'],
  ['UTF-16BE', Buffer.from(utf16).swap16(), '🌲'],
  ['Windows-1252', Buffer.from(`${TEXT.replace('€', '\x80')}é`, 'latin1'), 'é'],
])('input in %s reads the same however it is cut', (_, bytes, ending) => {
  for (let size = 1; size <= bytes.length; size++) {
    let at = 0;
    const input = new TextInput(() => bytes.subarray(at, (at += size)));
    const lines = Array.from({ length: 5 }, () => input.readLine());
    expect(lines).toEqual(['één €', '', 'x\ry', `last${ending}`, undefined]);
  }
});

test.each([
  'main = do\n  putStr "Name? "\n  Just name <- getLine\n  putStr name',
  'main = do\n  text <- getContents\n  putStr "Name? "\n  putStr text',
  'main = interact ("Name? " ++)',
])('a prompt appears before input is awaited: %j', async (source) => {
  const child = spawn(process.execPath, [TIMBER, 'Main.t'], { cwd: folderWith({ 'Main.t': source }) });
  onTestFinished(() => void child.kill());
  expect(String(await once(child.stdout, 'data'))).toBe('Name? ');
  child.stdin.end('Ann');
  expect(String(await once(child.stdout, 'data'))).toBe('Ann');
});

const script = (source: string, command: string, files = {}) =>
  shell(command, folderWith({ 'Main.t': source, ...files }));

test('standard output and standard error keep their order, in a built file too', () => {
  const source = 'main = forM_ [1 .. 900] (\\n -> if n `mod` 7 == 0 then putErrLn (show n) else print n)';
  const { stdout } = script(source, 'timber build Main.t -o main.js && node main.js 2>&1');
  expect(stdout).toBe(Array.from({ length: 900 }, (_, n) => `${n + 1}\n`).join(''));
});

test.each([
  'main = do\n  interact (unlines @ filter (not @ null) @ lines)\n  putStrLn "end"',
  'main = do\n  text <- getContents\n  mapM_ putStrLn (lines text)\n  putStrLn "end"',
  'main = do\n  case <- getLine of\n    Just line -> putStrLn line >> main\n    Nothing -> result ()',
  'main = forM_ [1 ..] (\\n -> putStrLn (if n > 0 then "abcdefg" else ""))',
])('an endless filter runs in flat memory: %j', (source) => {
  const command =
    'export NODE_OPTIONS=--max-old-space-size=64; yes abcdefg | timber Main.t | head -n 600000 | wc -l';
  const { stdout, stderr } = script(source, command);
  expect([stdout.trim(), stderr]).toEqual(['600000', '']);
});

test.each(['writeFile', 'appendFile'])('%s frees the list of a long text as it goes', (write) => {
  const source = `main = do\n  ${write} "data" (unlines (map show [1000001 .. 1500000]))\n  putStrLn "end"`;
  const command = 'NODE_OPTIONS=--max-old-space-size=64 timber Main.t && wc -c < data';
  const { stdout, stderr } = script(source, command);
  expect([stdout.trim().split(/\s+/), stderr]).toEqual([['end', '4000000'], '']);
});

test.each(['writeFile', 'appendFile'])('a failed %s leaves the file as it was', (write) => {
  const folder = folderWith({ 'Main.t': `main = ${write} "data" (replicate 9000 'x')`, data: 'old' });
  const { status, stderr } = shell("trap '' XFSZ; ulimit -f 1; timber Main.t", folder);
  expect([status, readFileSync(join(folder, 'data'), 'utf8')]).toEqual([3, 'old']);
  expect(stderr).toContain('`data`: the file has reached the largest size allowed');
});

test.each([
  [2, 0, 'xx'],
  [9000, 3, 'old'],
])(
  'in a folder closed to new files, writing %i characters is all or nothing',
  (length, expected, content) => {
    const folder = folderWith({
      'Main.t': `main = writeFile "data" (replicate ${length} 'x')`,
      // No folder is closed to the superuser.
      'as-nobody.cjs': 'if (process.getuid() === 0) process.setuid(65534);',
      data: 'old',
    });
    shell('timber build Main.t -o main.mjs; chmod 666 data; chmod 555 .', folder);
    const { status } = shell("trap '' XFSZ; ulimit -f 1; node -r ./as-nobody.cjs main.mjs", folder);
    shell('chmod 700 .', folder);
    expect([status, readFileSync(join(folder, 'data'), 'utf8')]).toEqual([expected, content]);
  },
);

test('the REPL runs a procedure, shows its result, and outlives its failure', () => {
  const session = 'putStrLn "hi"\nreadFile "absent"\ngetLine\nexitWith 2\n6 * 7\n';
  const { status, stdout, stderr } = script('', 'timber repl < session', { session });
  expect([status, stdout]).toEqual([0, 'hi\nNothing\n42\n']);
  expect(stderr).toContain('io-error');
});

test('the API gives a script its environment, and returns what it wrote', async () => {
  const { memoryHost, run } = createRequire(import.meta.url)('timber');
  const source = 'main = do\n  Just who <- getEnv "WHO"\n  appendFile "log" who\n  putErr who\n  exitWith 5';
  const options = { host: memoryHost({ 'Main.t': source }), env: { WHO: 'b' }, files: { log: 'a' } };
  const { status, errorOutput, written } = await run('Main.t', options);
  expect([status, errorOutput, Buffer.from(written.log).toString()]).toEqual([5, 'b', 'ab']);
});
