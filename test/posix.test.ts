/** The real environment of a reactive program: pipes, files, signals, and TCP on loopback. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folderWith, shell, timber, TIMBER } from './support/command.js';

const LOOPBACK = '127.0.0.1';

/** A folder with `Main.t`, whose root has `members` and starts by running `start`. */
function program(members: string, start: string, files = {}) {
  const indented = (lines: string, margin: string) => lines.replace(/^/gm, margin);
  const source = `import POSIX
root w = class
  env = new posix w
  say s = env.stdout.write (s ++ "\\n")
${indented(members, '  ')}
  result action
${indented(start, '    ')}
`;
  return folderWith({ 'Main.t': source, ...files });
}

/** Collects the text of a stream. `shows` waits until some text has come. */
function watch(stream) {
  const seen = {
    text: '',
    shows: async (part: string) => {
      while (!seen.text.includes(part)) await once(stream, 'data');
    },
  };
  stream.setEncoding('utf8').on('data', (piece) => (seen.text += piece));
  return seen;
}

function launch(cwd: string, flags: string[] = []) {
  const child = spawn(process.execPath, [TIMBER, 'run', ...flags, 'Main.t'], { cwd });
  onTestFinished(() => void child.kill());
  const ended = Promise.all([once(child, 'close'), text(child.stderr)]);
  return { child, ended: ended.then(([[status, signal], stderr]) => ({ status, signal, stderr })) };
}

async function listening(accept?) {
  const server = createServer(accept).listen(0, LOOPBACK);
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return { server, port: server.address().port };
}

async function freePort() {
  const { server, port } = await listening();
  await once(server.close(), 'close');
  return port;
}

const QUIET_END = { status: 0, signal: null, stderr: '' };
const ECHO = [
  'echo s = action\n  say ("<" ++ s ++ ">")',
  'env.stdout.write "? "\nenv.stdin.installR echo',
] as const;

describe('standard streams', () => {
  test('a prompt comes before input, a split character arrives whole, and the end of input ends the program', async () => {
    const { child, ended } = launch(program(...ECHO));
    const output = watch(child.stdout);
    await output.shows('? ');
    const bytes = Buffer.from('a🌲');
    child.stdin.write(bytes.subarray(0, 3));
    await output.shows('<a>');
    child.stdin.end(bytes.subarray(3));
    expect(await ended).toEqual(QUIET_END);
    expect(output.text).toBe('? <a>\n<🌲>\n');
  });

  test.each([
    ['< input', '? <x\ny>\n'],
    ['< /dev/null', '? '],
  ])('input may be redirected: %s', (redirection, stdout) => {
    const cwd = program(...ECHO, { input: 'x\ny' });
    const command = `"${process.execPath}" "${TIMBER}" Main.t ${redirection}`;
    expect(spawnSync(command, { cwd, shell: true, encoding: 'utf8' })).toMatchObject({ status: 0, stdout });
  });

  test('a read without a listener gets what has arrived, and does not wait for more', async () => {
    const { child, ended } = launch(program('', 'say (<- env.stdin.read)\nsay (show (<- env.stdin.read))'));
    child.stdin.write('early');
    expect(await text(child.stdout)).toBe('early\n""\n');
    expect(await ended).toEqual(QUIET_END);
  });

  test('a long input arrives complete', () => {
    const cwd = program('echo s = action\n  env.stdout.write s', 'env.stdin.installR echo');
    const input = Array.from({ length: 100_000 }, (_, i) => `línea ${i}\n`).join('');
    expect(timber(['Main.t'], { cwd, input }).stdout === input).toBe(true);
  });

  test('nothing is lost to a slow reader when the program exits', async () => {
    const { child, ended } = launch(program('', 'forall i <- [1 .. 100000] do say "0123456789"\nenv.exit 5'));
    await once(child.stdout, 'readable');
    await pause(200);
    expect((await text(child.stdout)).length).toBe(1_100_000);
    expect((await ended).status).toBe(5);
  });

  test('a closed pipe ends the program quietly', async () => {
    const { child, ended } = launch(program('', 'env.stdout.installW (action say "y")'));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await ended).toEqual(QUIET_END);
  });

  test('an interrupt ends the program quietly', async () => {
    const { child, ended } = launch(program(...ECHO));
    await watch(child.stdout).shows('? ');
    child.kill('SIGINT');
    expect(await ended).toEqual({ status: null, signal: 'SIGINT', stderr: '' });
  });
});

test('files are read, truncated and written, and a folder cannot be opened', () => {
  const start = `Just from <- env.openR (env.argv!1)
Just to <- env.openW "copy"
from.seek (-4)
to.write (<- from.read)
say (show (isJust (<- env.openR "."), isJust (<- env.openW "no/such")))`;
  const cwd = program('', start, { original: 'abcdé', copy: 'a much longer text' });
  expect(timber(['Main.t', 'original'], { cwd })).toEqual({
    status: 0,
    stdout: '(False,False)\n',
    stderr: '',
  });
  expect(readFileSync(join(cwd, 'copy'), 'utf8')).toBe('dé');
});

describe('copying', () => {
  const CAT = ['echo s = action\n  env.stdout.write s', 'env.stdin.installR echo'] as const;
  const EVERY_PAIR = Buffer.from(Uint16Array.from({ length: 1 << 16 }, (_, i) => i).buffer);
  const BINARY = Buffer.concat([EVERY_PAIR, Buffer.from('\ufeff\ufffd🂀'), Buffer.from('edb280f09f', 'hex')]);

  test('standard input starts at its offset, and leaves the offset after what was read', () => {
    const cwd = program(...CAT, { input: 'one\ntwo\n' });
    expect(shell('{ read x; timber Main.t; echo -; cat; } < input', cwd).stdout).toBe('two\n-\n');
  });

  test('a seek on standard input counts from the start of the file', () => {
    const start = 'say (<- env.stdin.read)\nenv.stdin.seek 1\nsay (<- env.stdin.read)';
    const cwd = program('', start, { input: 'one\ntwo' });
    expect(shell('{ read x; timber Main.t; } < input', cwd).stdout).toBe('two\nne\ntwo\n');
  });

  test('a large file arrives in pieces of whole characters, in little memory', () => {
    const members = 'heard s = action\n  say (show (length s, all (== head s) s))';
    const cwd = program(members, 'env.stdin.installR heard', { input: '€'.repeat(4_000_000) });
    const { status, stdout } = shell('node --max-old-space-size=64 "$TIMBER" Main.t < input', cwd);
    const lengths = [...stdout.matchAll(/(\d+),True/g)].map(([, length]) => Number(length));
    expect([status, lengths.reduce((a, b) => a + b, 0)]).toEqual([0, 4_000_000]);
  });

  test.each([
    'timber Main.t < input > copy',
    'cat input | timber Main.t | cat > copy',
    'timber build Main.t -o cat.mjs && node cat.mjs < input > copy',
  ])('bytes that are not UTF-8 pass through: %s', (line) => {
    const cwd = program(...CAT, { input: BINARY });
    expect(shell(line, cwd).status).toBe(0);
    expect(readFileSync(join(cwd, 'copy')).equals(BINARY)).toBe(true);
  });

  test('they pass from file to file', () => {
    const start = 'Just from <- env.openR "input"\nJust to <- env.openW "copy"\nto.write (<- from.read)';
    const cwd = program('', start, { input: BINARY });
    timber(['Main.t'], { cwd });
    expect(readFileSync(join(cwd, 'copy')).equals(BINARY)).toBe(true);
  });

  test('a single read of a pipe gets a last byte that could have started a character', () => {
    const cwd = program('', 'say (show (map ord (<- env.stdin.read)))');
    expect(timber(['Main.t'], { cwd, input: Buffer.from('aé', 'latin1') }).stdout).toBe('[97,56553]\n');
  });
});

describe('TCP', () => {
  const handler = (established: string) => `handler socket = class
  heard s = action
    socket.outFile.write (reverse s)
  result struct
    established = action
      ${established}
    neterror problem = action
      say problem
    close = request
      say "closed"`;

  test('a server answers a client, and notices when it leaves', async () => {
    const port = await freePort();
    const members = handler('say (show socket.remoteHost); socket.inFile.installR heard');
    const start = `server <- env.inet.tcp.listen (Port ${port}) handler
env.stdin.installR (\\_ -> action server.close)
say "ready"`;
    const { child, ended } = launch(program(members, start));
    const output = watch(child.stdout);
    await output.shows('ready');
    expect(await text(connect(port, LOOPBACK).end('stressed'))).toBe('desserts');
    child.stdin.end('stop');
    expect(await ended).toEqual(QUIET_END);
    expect(output.text).toBe(`ready\n${LOOPBACK}\nclosed\n`);
  });

  test.each([
    [LOOPBACK, []],
    ['localhost', ['--listen', 'localhost']],
  ])('the port on %s is open as soon as `listen` has answered', async (address, flags) => {
    const port = await freePort();
    // The first message never ends, so nothing can be left for later.
    const start = `env.inet.tcp.listen (Port ${port}) handler\nsay "ready"\nspin`;
    const { child } = launch(program(`spin = do spin\n${handler('say "connected"')}`, start), flags);
    await watch(child.stdout).shows('ready');
    const socket = connect(port, address);
    onTestFinished(() => void socket.destroy());
    await once(socket, 'connect');
    expect(socket.remotePort).toBe(port);
  });

  test('all that a client writes arrives, even if it exits at once', async () => {
    const { server, port } = await listening();
    const members = handler(`forall i <- [1 .. 80] do {socket.outFile.write block}; env.exit 0`);
    const start = `env.inet.tcp.connect (Host "${LOOPBACK}") (Port ${port}) handler`;
    const { ended } = launch(program(`block = replicate 100000 'x'\n${members}`, start));
    const [socket] = await once(server, 'connection');
    await pause(500);
    expect((await text(socket)).length).toBe(8_000_000);
    expect(await ended).toEqual(QUIET_END);
  });

  test.each([
    ['a refused connection', 'connect (Host "127.0.0.1")', freePort, 'Connection failed', /^$/],
    [
      'a port in use',
      'listen',
      async () => (await listening()).port,
      'Listen failed',
      /^bind failed: address already in use/,
    ],
    [
      'a port that cannot exist',
      'listen',
      async () => 70000,
      'Listen failed',
      /^bind failed: there is no port/,
    ],
  ])('%s is told to `neterror`, and the program goes on', async (_, method, port, problem, stderr) => {
    const start = `env.inet.tcp.${method} (Port ${await port()}) handler\nsay "asked"`;
    const { child, ended } = launch(program(handler('say "connected"'), start));
    expect(await text(child.stdout)).toBe(`asked\n${problem}\n`);
    expect(await ended).toMatchObject({ status: 0, stderr: expect.stringMatching(stderr) });
  });

  test('any bytes pass through a socket, even if a character is split', async () => {
    const { server, port } = await listening();
    const members = handler('socket.inFile.installR (\\s -> action socket.outFile.write s)');
    launch(program(members, `env.inet.tcp.connect (Host "${LOOPBACK}") (Port ${port}) handler`));
    const [socket] = await once(server, 'connection');
    const pieces: Buffer[] = [];
    socket.on('data', (piece) => pieces.push(piece)).write(Buffer.from('ff61f09f', 'hex'));
    await once(socket, 'data');
    await once(socket.end(Buffer.from('8cb280e9', 'hex')), 'close');
    expect(Buffer.concat(pieces).toString('hex')).toBe('ff61f09f8cb280e9');
  });
});
