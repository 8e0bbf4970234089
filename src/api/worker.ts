/** The other end of `thread.ts`. */
import { parentPort, workerData } from 'node:worker_threads';
import { MemoryHost } from '../eval/hosts/memory.js';
import { hasRoomFor } from '../eval/hosts/node-memory.js';
import { withinAMoment } from '../eval/hosts/node-thread.js';
import { run } from '../eval/run.js';
import type { Job, Message } from './thread.js';

function send(message: Message): void {
  parentPort?.postMessage(message);
}

class SendingHost extends MemoryHost {
  override readonly briefly = withinAMoment;
  override readonly hasRoomFor = hasRoomFor;

  override write(text: string): boolean {
    send(text);
    return true;
  }
}

const job = workerData as Job;
void run(job.javascript, new SendingHost(job), job).then(send);
