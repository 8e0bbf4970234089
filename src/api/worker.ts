/** The other end of `thread.ts`. */
import { workerData } from 'node:worker_threads';
import { MemoryHost } from '../eval/hosts/memory.js';
import { briefly, hasRoomFor } from '../eval/hosts/node-text.js';
import { run } from '../eval/run.js';
import { sendOutcome, sendOutput } from '../platform/deep-thread.js';
import type { Job } from './thread.js';

/** It sends output as it comes, so that none is lost if memory runs out. */
class SendingHost extends MemoryHost {
  override readonly briefly = briefly;
  override readonly hasRoomFor = hasRoomFor;

  override write(text: string): boolean {
    sendOutput(text);
    return true;
  }
}

const job = workerData as Job;
void run(job.code, new SendingHost(job), job).then(sendOutcome);
