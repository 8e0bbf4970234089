/** The `timber` command. It only reads the arguments: the work is done on a thread with a deep stack. */
import { join } from 'node:path';
import { startDeepThread } from './deep-thread.js';

// The thread takes a while to start, and meanwhile this one loads commander.
const worker = startDeepThread(join(__dirname, 'worker.cjs'));

void import('./arguments.js').then(({ parseArguments }) => {
  const request = parseArguments(process.argv.slice(2));
  if (typeof request === 'number') process.exit(request);
  worker.postMessage(request);
});
