/** Accepts and makes TCP connections. */
import { writeSync } from 'node:fs';
import type * as Net from 'node:net';
import { CLOSED_CHANNEL, type Peer } from '../runtime/host.js';
import { attempt } from './file-channel.js';
import { nodeModule } from './node-module.js';
import { SocketChannel } from './node-sockets.js';

const STANDARD_ERROR = 2;

/** The step that Node's `listen` takes once it has an address. Node keeps it for packages, but does not document it. */
interface BindingServer extends Net.Server {
  _listen2?(address: string, port: number, family: number): void;
}

/** The address that a name stands for. An unknown name is left for `listen` to report. */
export function lookUp(name: string): Promise<string> {
  return new Promise((resolve) =>
    nodeModule('node:dns').lookup(name, (error, address) => resolve(error ? name : address)),
  );
}

export function listen(
  address: string,
  port: number,
  accept: (peer: Peer) => void,
  failed: (attempt: Peer) => void,
): () => void {
  // A peer that has finished sending may still be waiting for an answer.
  const server = nodeModule('node:net').createServer({ allowHalfOpen: true, noDelay: true }, (socket) =>
    accept(peerOf(socket)),
  );
  const fail = (reason: string): void => {
    attempt(() => writeSync(STANDARD_ERROR, `bind failed: ${reason}\n`));
    failed({ channel: CLOSED_CHANNEL, address, port, problem: 'Listen failed' });
  };
  server.on('error', ({ message }) => server.listening || fail(message.replace(/^listen \w+: /, '')));
  if (isPort(port)) bindNow(server, address, port);
  else fail(`there is no port ${port}`);
  return () => void server.close();
}

export function connect(address: string, port: number, done: (peer: Peer) => void): void {
  const fail = (problem: Peer['problem']): void => done({ channel: CLOSED_CHANNEL, address, port, problem });
  if (address === '') return fail('Name lookup error');
  if (!isPort(port)) return fail('Connect failed');
  const socket = nodeModule('node:net').connect({
    host: address,
    port,
    family: 4,
    allowHalfOpen: true,
    noDelay: true,
  });
  const onError = ({ syscall, code }: NodeJS.ErrnoException): void => {
    if (syscall === 'getaddrinfo') fail('Name lookup error');
    else fail(code === 'ENETUNREACH' || code === 'EADDRNOTAVAIL' ? 'Connect failed' : 'Connection failed');
  };
  socket.once('error', onError).once('connect', () => done(peerOf(socket.off('error', onError))));
}

/**
 * `server.listen` would bind only after the program's turn has ended, and by then the program may have told
 * others to connect.
 */
function bindNow(server: BindingServer, address: string, port: number): void {
  const family = nodeModule('node:net').isIP(address);
  if (family !== 0 && server._listen2) server._listen2(address, port, family);
  else server.listen(port, address);
}

function peerOf(socket: Net.Socket): Peer {
  const address = (socket.remoteAddress ?? '').replace(/^::ffff:/, '');
  return { channel: new SocketChannel(socket), address, port: socket.remotePort ?? 0 };
}

function isPort(port: number): boolean {
  return port >= 0 && port <= 0xffff;
}
