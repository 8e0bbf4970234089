/** Channels for what a file descriptor can be: a file, a device, a pipe or a terminal. */
import { closeSync, constants, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { CLOSED_CHANNEL, type Channel } from '../runtime/host.js';
import { attempt, fileChannel, PIECE_SIZE, type Access, type Storage } from './file-channel.js';
import { nodeModule } from './node-module.js';
import { SocketChannel } from './node-sockets.js';
import { encodeText } from './utf8.js';

const { O_RDONLY, O_WRONLY, O_CREAT, O_TRUNC, O_NONBLOCK } = constants;
const NEW_FILE_MODE = 0o644;

export function openFile(path: string, access: Access): Channel | undefined {
  // Without O_NONBLOCK, opening a named pipe would wait for its other end.
  const flags = O_NONBLOCK | (access === 'read' ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC);
  const descriptor = attempt(() => openSync(Buffer.from(encodeText(path)), flags, NEW_FILE_MODE));
  if (descriptor === undefined) return undefined;
  const channel = channelFor(descriptor, access);
  if (channel === undefined) closeSync(descriptor);
  return channel;
}

/** Standard input is left alone until the program uses it, since another process may be reading it too. */
export function standardInput(): Channel {
  let channel: Channel | undefined;
  const opened = (): Channel => (channel ??= channelFor(0, 'read') ?? CLOSED_CHANNEL);
  return {
    ...CLOSED_CHANNEL,
    read: () => opened().read(),
    readPiece: () => opened().readPiece(),
    seek: (offset) => opened().seek(offset),
    close: () => channel?.close(),
    mayRead: () => opened().mayRead(),
    whenReadable: (ready) => opened().whenReadable(ready),
  };
}

function channelFor(fd: number, access: Access): Channel | undefined {
  return attempt(() => {
    const stats = fstatSync(fd);
    const readable = access === 'read';
    if (stats.isDirectory()) return undefined;
    if (stats.isFIFO() || stats.isSocket()) {
      const pipe = new (nodeModule('node:net').Socket)({ fd, readable, writable: !readable });
      return new SocketChannel(pipe, { descriptor: fd });
    }
    if (readable && stats.isCharacterDevice() && nodeModule('node:tty').isatty(fd)) {
      return new SocketChannel(new (nodeModule('node:tty').ReadStream)(fd), { byLine: true });
    }
    return fileChannel(descriptorStorage(fd, stats.isFile()), access);
  });
}

function descriptorStorage(descriptor: number, isFile: boolean): Storage {
  // Node cannot move a descriptor's own offset. That is used until a seek, since other processes may share it.
  let position: number | null = null;
  const size = (): number => fstatSync(descriptor).size;
  const advance = (count: number): number => {
    if (position !== null) position += count;
    return count;
  };
  return {
    size,
    close: () => closeSync(descriptor),
    moveTo(target) {
      if (isFile) position = target;
    },
    read(most) {
      // Devices and the files of /proc claim to be empty, so the size is only a lower bound.
      const bytes = Buffer.allocUnsafe(Math.min(most, Math.max(size() - (position ?? 0), PIECE_SIZE)));
      return bytes.subarray(0, advance(readSync(descriptor, bytes, 0, bytes.length, position)));
    },
    write(bytes) {
      for (let done = 0; done < bytes.length;) {
        done += advance(writeSync(descriptor, bytes, done, bytes.length - done, position));
      }
    },
  };
}
