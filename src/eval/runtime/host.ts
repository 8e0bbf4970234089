/** All that a running program knows of the world outside it. */
export interface Host {
  /** Writes to standard output. False means that nobody reads it any more. */
  write(text: string): boolean;
  /** Delivers whatever `write` has held back. */
  flush(): void;
  /** In microseconds since any fixed moment. It never goes back. */
  now(): number;
  /** Calls `ring` after `delay` microseconds, which may be 0 or `Infinity`. It gives a way to cancel that. */
  setAlarm(delay: number, ring: () => void): () => void;
  /** Runs `work`, but gives up and yields nothing if it takes more than a moment. */
  briefly<Result>(work: () => Result): Result | undefined;
}
