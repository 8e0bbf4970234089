/** All that a running program knows of the world outside it. */
export interface Host {
  /** Writes to standard output. False means that nobody reads it any more. */
  write(text: string): boolean;
  /** Delivers whatever `write` has held back. */
  flush(): void;
  /** Runs `work`, but gives up and yields nothing if it takes more than a moment. */
  briefly<Result>(work: () => Result): Result | undefined;
}
