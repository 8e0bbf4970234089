/** The chat server of `examples/`, with real clients on loopback. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, TIMBER } from './support/command.js';

const LOOPBACK = '127.0.0.1';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function lineReader(input: NodeJS.ReadableStream): () => Promise<string> {
  const lines = createInterface({ input })[Symbol.asyncIterator]();
  return async () => (await lines.next()).value;
}

function join(port: number) {
  const socket = connect(port, LOOPBACK);
  onTestFinished(() => void socket.destroy());
  return { socket, hears: lineReader(socket) };
}

test('guests hear one another come, talk and go', async () => {
  const port = await freePort();
  const server = spawn(process.execPath, [TIMBER, 'run', 'examples/Chat.t', String(port)], { cwd: ROOT });
  onTestFinished(() => void server.kill());
  expect(await lineReader(server.stdout)()).toBe(`Listening on port ${port}.`);

  const first = join(port);
  expect(await first.hears()).toBe('Welcome, guest 1.');
  const second = join(port);
  expect(await second.hears()).toBe('Welcome, guest 2.');
  expect(await first.hears()).toBe('Guest 2 has joined.');

  second.socket.write('héllo\r\nin two ');
  expect(await first.hears()).toBe('Guest 2: héllo');
  second.socket.end('parts\n');
  expect(await first.hears()).toBe('Guest 2: in two parts');
  expect(await first.hears()).toBe('Guest 2 has left.');
});
