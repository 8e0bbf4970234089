/** The other end of `thread.ts`. */
import { parentPort, workerData } from 'node:worker_threads';
import { MemoryHost } from '../eval/hosts/memory.js';
import { withinAMoment } from '../eval/hosts/node-text.js';
import { run } from '../eval/run.js';
import type { Job, Message } from './thread.js';

function send(message: Message): void {
  parentPort?.postMessage(message);
}

class SendingHost extends MemoryHost {
  override write(text: string): boolean {
    send(text);
    return true;
  }

  override briefly<Result>(work: () => Result): Result | undefined {
    return withinAMoment(work);
  }
}

const job = workerData as Job;
void run(job.javascript, new SendingHost(job), job).then(send);
