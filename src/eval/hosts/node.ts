import { runInNewContext } from 'node:vm';
import type { Host } from '../runtime/host.js';
import { DescriptorOutput } from './node-output.js';
import { setTimer } from './timer.js';

const STANDARD_OUTPUT = 1;
const MOMENT_MS = 1000;

/** The host of a program that runs as a process of its own. */
export class NodeHost implements Host {
  private readonly output = new DescriptorOutput(STANDARD_OUTPUT);

  write(text: string): boolean {
    return this.output.write(text);
  }

  flush(): void {
    this.output.flush();
  }

  now(): number {
    const [seconds, nanoseconds] = process.hrtime();
    return seconds * 1e6 + nanoseconds / 1e3;
  }

  setAlarm(delay: number, ring: () => void): () => void {
    if (delay > 0) return setTimer(delay, ring);
    // This lets input in, without the millisecond that the shortest timer takes.
    const immediate = setImmediate(ring);
    return () => clearImmediate(immediate);
  }

  briefly<Result>(work: () => Result): Result | undefined {
    try {
      return runInNewContext('work()', { work }, { timeout: MOMENT_MS }) as Result;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
      throw error;
    }
  }
}
