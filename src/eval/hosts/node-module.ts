import type * as ChildProcess from 'node:child_process';
import type * as Dns from 'node:dns';
import type * as Net from 'node:net';
import type * as Stream from 'node:stream';
import type * as Tty from 'node:tty';
import type * as Url from 'node:url';
import type * as Util from 'node:util';
import type * as V8 from 'node:v8';
import type * as Threads from 'node:worker_threads';

interface NodeModules {
  'node:child_process': typeof ChildProcess;
  'node:dns': typeof Dns;
  'node:net': typeof Net;
  'node:stream': typeof Stream;
  'node:tty': typeof Tty;
  'node:url': typeof Url;
  'node:util': typeof Util;
  'node:v8': typeof V8;
  'node:worker_threads': typeof Threads;
}

/** Loads a part of Node when it is first needed, so that the many programs without it start sooner. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- `import()` cannot give it at once
  return require(name);
}
