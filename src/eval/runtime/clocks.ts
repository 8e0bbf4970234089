import type { Host } from './host.js';

/** The time since the program started, in microseconds. */
export interface Clock {
  /** When the program started, measured from the Unix epoch. */
  readonly startTime: number;
  now(): number;
  /** Accounts for the time that some messages took. */
  spend(messages: number): void;
  /** Lets time pass until `time`, and tells how long the host has to sleep for that. */
  advanceTo(time: number): number;
}

export function realClock(host: Host): Clock {
  const start = host.now();
  const now = (): number => Math.floor(host.now() - start);
  return { startTime: Date.now() * 1000, now, spend() {}, advanceTo: (time) => time - now() };
}

/** Always the same, so that a run can be repeated. No part of it is 0, since programs seed random numbers with it. */
const VIRTUAL_START = 1_234_567_890_123_456;

/** It jumps over idle time. A message takes one microsecond, so that a busy program still reaches its timers. */
export function virtualClock(): Clock {
  let time = 0;
  return {
    startTime: VIRTUAL_START,
    now: () => time,
    spend(messages) {
      time += messages;
    },
    advanceTo(target) {
      time = Math.max(time, target);
      return 0;
    },
  };
}
