import { runInNewContext } from 'node:vm';
import type { Host } from '../runtime/host.js';
import { DescriptorOutput } from './node-output.js';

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

  briefly<Result>(work: () => Result): Result | undefined {
    try {
      return runInNewContext('work()', { work }, { timeout: MOMENT_MS }) as Result;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
      throw error;
    }
  }
}
