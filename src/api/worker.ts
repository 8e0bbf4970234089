/** The other end of `thread.ts`. */
import { workerData } from 'node:worker_threads';
import { MemoryHost } from '../eval/hosts/memory.js';
import { briefly, hasRoomFor } from '../eval/hosts/node-text.js';
import { run } from '../eval/run.js';
import { sendData, sendOutcome, sendOutput } from '../platform/deep-thread.js';
import type { Job, Products } from './thread.js';

/** It sends output as it comes, so that none is lost if memory runs out. */
class SendingHost extends MemoryHost {
  override readonly briefly = briefly;
  override readonly hasRoomFor = hasRoomFor;

  override write(text: string): boolean {
    sendOutput(text);
    return true;
  }

  override writeError(text: string): void {
    sendData<Products>({ errorOutput: text });
  }
}

const job = workerData as Job;
const host = new SendingHost(job);
void run(job.code, host, job).then((outcome) => {
  const written = host.writtenFiles();
  if (Object.keys(written).length > 0) sendData<Products>({ written });
  sendOutcome(outcome);
});
