import { runInNewContext } from 'node:vm';
import type { TextHost } from '../runtime/host.js';
import { StandardOutput, writeStandardError } from './node-output.js';
import { nodeModule } from './node-module.js';

const MEGABYTE = 2 ** 20;
const BRIEF_MS = 1000;

/** As much of Node as a program needs that only prints its `main`. */
export class NodeTextHost implements TextHost {
  private readonly output = new StandardOutput();
  readonly briefly = briefly;
  readonly hasRoomFor = hasRoomFor;

  write(text: string): boolean {
    return this.output.write(text);
  }

  flush(): void {
    this.output.flush();
  }

  writeError(text: string): void {
    this.flush();
    writeStandardError(text);
  }
}

/** Runs `work`, but gives up and yields nothing after a second. */
export function briefly<Result>(work: () => Result): Result | undefined {
  try {
    return runInNewContext('work()', { work }, { timeout: BRIEF_MS }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}

/** Whether this thread's heap can take a large allocation. That ends up in the old generation, so only it counts. */
export function hasRoomFor(bytes: number): boolean {
  const v8 = nodeModule('node:v8');
  const { resourceLimits } = nodeModule('node:worker_threads');
  const fits = (): boolean => {
    const { heap_size_limit: limit, used_heap_size: used } = v8.getHeapStatistics();
    return used + bytes < limit - (resourceLimits.maxYoungGenerationSizeMb ?? 0) * MEGABYTE;
  };
  if (fits()) return true;
  v8.setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
  return fits();
}
