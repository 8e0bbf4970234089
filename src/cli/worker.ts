/** The thread that carries out a request. */
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { parentPort } from 'node:worker_threads';
import { loadCommands } from './code-cache.js';
import type * as Dump from './commands/dump.js';
import type { CompiledRequest, DumpRequest, Request } from './request.js';

// For `eval/hosts/node-foreign.ts`.
Object.assign(globalThis, { timberImport: (url: string) => import(url) });

parentPort?.once('message', (request: Request | DumpRequest | CompiledRequest) => {
  if (request.command === 'compiled') runInThisContext(`(${request.code})`)(require);
  else if (request.command === 'dump') loadDump().serve(request);
  else loadCommands(__dirname).serve(request);
});

function loadDump(): typeof Dump {
  return module.require(join(__dirname, 'dump.cjs'));
}
