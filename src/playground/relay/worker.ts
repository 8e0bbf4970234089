/** The Web Worker between a running program and the page. `run/protocol.ts` says why there is one. */
import type { TimelineChange } from '../../eval/runtime/timeline.js';
import { OutputTail } from '../run/output-tail.js';
import {
  causeOf,
  HEARTBEAT_MS,
  startWorker,
  type Batch,
  type Ending,
  type Launch,
  type RunEvent,
} from '../run/protocol.js';

const BATCH_MS = 50;
/** As long as the command spends on explaining a failure. */
const EXPLAINING_MS = 1000;

let output = new OutputTail();
let timeline: TimelineChange[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;
let lastSent = -Infinity;

function sendBatch(ending?: Ending): void {
  postMessage({ output: output.trim(), timeline, ending } satisfies Batch);
  clearTimeout(timer);
  lastSent = performance.now();
  [output, timeline, timer] = [new OutputTail(), [], undefined];
}

function receive(event: RunEvent): void {
  switch (event.kind) {
    case 'output':
      output.add(event);
      break;
    case 'timeline':
      timeline.push(event.change);
      break;
    case 'unexplained':
      setTimeout(() => sendBatch({ kind: 'ended', ...event.outcome }), EXPLAINING_MS);
      break;
    case 'ended':
    case 'broken':
      return sendBatch(event);
  }
  // A timer waits its turn behind all the events that are queued, so it is only for the last of them.
  if (performance.now() - lastSent >= BATCH_MS) sendBatch();
  else timer ??= setTimeout(() => sendBatch(), BATCH_MS);
}

addEventListener('message', ({ data: launch }: MessageEvent<Launch>) => {
  const program = startWorker(launch.program);
  program.onmessage = ({ data }: MessageEvent<RunEvent>) => receive(data);
  program.onerror = (event) => receive({ kind: 'broken', cause: causeOf(event) });
  program.postMessage(launch.job);
  sendBatch();
  setInterval(() => sendBatch(), HEARTBEAT_MS);
});
