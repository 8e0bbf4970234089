import type { TextHost } from '../runtime/host.js';
import { StandardOutput } from './node-output.js';
import { hasRoomFor } from './node-memory.js';
import { withinAMoment } from './node-thread.js';

/** As much of Node as a program needs that only prints its `main`. */
export class NodeTextHost implements TextHost {
  private readonly output = new StandardOutput();
  readonly briefly = withinAMoment;
  readonly hasRoomFor = hasRoomFor;

  write(text: string): boolean {
    return this.output.write(text);
  }

  flush(): void {
    this.output.flush();
  }
}
