/** The Web Worker that runs one program. */
import { load } from '../../eval/run.js';
import { execute } from '../../eval/runtime/execute.js';
import { recordingRuntime } from '../../eval/runtime/recording.js';
import { PROGRAM_PATH } from '../compiler/program-path.js';
import { BrowserHost } from './browser-host.js';
import type { Job, RunEvent } from './protocol.js';

function report(event: RunEvent): void {
  postMessage(event);
}

async function run({ code, input, virtualTime }: Job): Promise<void> {
  const host = new BrowserHost({ argv: [PROGRAM_PATH], input }, (piece) =>
    report({ kind: 'output', ...piece }),
  );
  const recording = recordingRuntime(PROGRAM_PATH, (change) => report({ kind: 'timeline', change }));
  const outcome = await execute(load(code, recording), host, {
    virtualTime,
    onUnexplained: (outcome) => report({ kind: 'unexplained', outcome }),
  });
  report({ kind: 'ended', ...outcome });
}

// An error that nothing catches goes to the relay, but a rejected promise would not.
addEventListener('message', ({ data }: MessageEvent<Job>) => void run(data).catch(reportError));
