// The JavaScript half of Miner.t: one export for each `extern` there.
import { createHash } from 'node:crypto';
import { clearInterval, setInterval } from 'node:timers';

export const sha256 = (text) => createHash('sha256').update(text).digest('hex');

/** `send` is a Timber action. Each call of it sends a message. */
export const every = (milliseconds, send) => setInterval(send, milliseconds);

export const cancel = (interval) => clearInterval(interval);
