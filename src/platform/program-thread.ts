/** A deep thread that starts with no code, and runs a program that the main thread compiles meanwhile. */
import type { Worker } from 'node:worker_threads';
import { LEND_IMPORT } from './deep-thread.js';
import { delegateToThread } from './main-thread.js';
import type { ThreadData } from './standalone/start.js';
import { tuneCollector } from './v8-flags.js';

/** It blocks while it waits, since an idle thread would collect, and grow, before its collector was tuned. */
const AWAIT_CODE = `
  ${LEND_IMPORT}
  const { parentPort, receiveMessageOnPort, workerData } = require('node:worker_threads');
  Atomics.wait(workerData.isSent, 0, 0);
  require('node:vm').runInThisContext(receiveMessageOnPort(parentPort).message)(require);`;

export class ProgramThread {
  private readonly worker: Worker;
  private readonly online: Promise<unknown>;
  private readonly isSent = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

  constructor(data: ThreadData) {
    const workerData = { ...data, isSent: this.isSent };
    this.worker = delegateToThread(AWAIT_CODE, { eval: true, workerData });
    this.online = new Promise((resolve) => this.worker.once('online', resolve));
  }

  /**
   * `code` is a function of `require`, as in a built file. Loading it makes the heap take a step of growth, and a deep
   * recursion may never take another. So the collector is tuned first, though not before Node has loaded its own code.
   */
  async run(code: string): Promise<void> {
    await this.online;
    tuneCollector({ allocatesAllYoung: false });
    this.worker.postMessage(`(${code})`);
    Atomics.store(this.isSent, 0, 1);
    Atomics.notify(this.isSent, 0);
  }

  cancel(): void {
    void this.worker.terminate();
  }
}
