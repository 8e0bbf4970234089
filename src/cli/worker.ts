/** The thread that carries out a request. */
import { join } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { loadCommands } from './code-cache.js';
import type * as Dump from './commands/dump.js';
import type { DumpRequest, Request } from './request.js';

const { serve } = loadCommands(__dirname);
parentPort?.once('message', (request: Request | DumpRequest) =>
  request.command === 'dump' ? loadDump().serve(request) : serve(request),
);

function loadDump(): typeof Dump {
  return module.require(join(__dirname, 'dump.cjs'));
}
