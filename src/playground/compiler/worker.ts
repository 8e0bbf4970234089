/** The compiler's Web Worker. */
import { isStackOverflow } from '../../eval/runtime/fault.js';
import type { Reply, Request } from './protocol.js';
import { REQUESTS } from './requests.js';

function reply(message: Reply): void {
  postMessage(message);
}

addEventListener('message', ({ data: { name, question } }: MessageEvent<Request>) => {
  try {
    reply({ kind: 'answer', answer: REQUESTS[name](question as never) });
  } catch (error) {
    reply({ kind: 'failure', cause: isStackOverflow(error) ? 'stack' : 'bug' });
  }
});

reply({ kind: 'ready' });
