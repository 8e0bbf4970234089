import type { Host } from '../runtime/host.js';
import { setTimer } from './timer.js';

/** A host that keeps the output in a string, for tests and for embedding. */
export class MemoryHost implements Host {
  output = '';

  write(text: string): boolean {
    this.output += text;
    return true;
  }

  flush(): void {}

  now(): number {
    return performance.now() * 1000;
  }

  setAlarm(delay: number, ring: () => void): () => void {
    return setTimer(delay, ring);
  }

  /** Plain JavaScript cannot interrupt itself, so here the work always runs to its end. */
  briefly<Result>(work: () => Result): Result {
    return work();
  }
}
