/** Output that cannot be written is a failure, whoever writes it. Only a closed pipe is quiet. */
import { expect, test } from 'vitest';
import { folderWith, shell } from './support/command.js';

const reactive = (body: string) => `import POSIX\nroot env = class\n  result action\n    ${body}\n`;
const INITIALIZE = '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}';
const FILES = {
  'Hi.t': 'main = "hi"',
  'Endless.t': 'main = [1 ..]',
  'Wrong.t': 'main = nothing',
  'Hello.t': reactive('env.stdout.write "hello"'),
  // Its last output is still held back when it exits.
  'Late.t': reactive('forall i <- [1 .. 600] do env.stdout.write "x"\n    env.exit 0'),
  request: `Content-Length: ${INITIALIZE.length}\r\n\r\n${INITIALIZE}`,
};

test.each([
  'timber Hi.t',
  'timber Endless.t',
  'timber Hello.t',
  'timber build Hi.t -o hi.mjs && node hi.mjs',
  'timber build Hello.t -o hello.mjs && node hello.mjs',
  'timber build Hi.t -o -',
  'timber eval 1',
  'timber api Hi.t',
  'timber check --format json Wrong.t',
  'timber check --watch --format json Wrong.t',
  'timber explain',
  'timber --version',
  'timber run --help',
  'printf "1\\n2\\n" | timber repl',
  'printf ":help\\n:help\\n" | timber repl',
  '{ cat request; while test ! -e done; do sleep 0.1; done; } | (trap "touch done" EXIT; timber lsp)',
])('%s', (line) => {
  expect(shell(`${line} 1< Hi.t`, folderWith(FILES))).toMatchObject({
    status: 3,
    stderr: 'error[io-error]: Cannot write to standard output: it is not open for that.\n',
  });
});

test('a write that fails as the program exits overrules its status', () => {
  expect(shell('ulimit -f 1; timber Late.t > output', folderWith(FILES))).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('[io-error]'),
  });
});

test.each(['timber Endless.t', 'timber explain', 'timber build Hello.t -o -'])(
  'a closed pipe is quiet: %s',
  (line) => {
    expect(shell(`{ ${line}; echo $? >&2; } | true`, folderWith(FILES)).stderr).toBe('0\n');
  },
);
