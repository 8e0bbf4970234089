/** The thread that carries out a request. */
import { parentPort } from 'node:worker_threads';
import { loadCommands } from './code-cache.js';
import type { Request } from './request.js';

const { serve } = loadCommands(__dirname);
parentPort?.once('message', (request: Request) => serve(request));
