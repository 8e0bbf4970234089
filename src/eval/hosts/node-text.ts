import { runInNewContext } from 'node:vm';
import type { TextHost } from '../runtime/host.js';
import { DescriptorOutput } from './node-output.js';

const STANDARD_OUTPUT = 1;
const MOMENT_MS = 1000;

/** As much of Node as a program needs that only prints its `main`. */
export class NodeTextHost implements TextHost {
  private readonly output = new DescriptorOutput(STANDARD_OUTPUT);

  write(text: string): boolean {
    return this.output.write(text);
  }

  flush(): void {
    this.output.flush();
  }

  briefly<Result>(work: () => Result): Result | undefined {
    return withinAMoment(work);
  }
}

export function withinAMoment<Result>(work: () => Result): Result | undefined {
  try {
    return runInNewContext('work()', { work }, { timeout: MOMENT_MS }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
