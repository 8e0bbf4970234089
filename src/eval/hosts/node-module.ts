import type * as Net from 'node:net';
import type * as Tty from 'node:tty';

/** Loads a part of Node when it is first needed, so that the many programs without it start sooner. */
export function nodeModule<Name extends 'node:net' | 'node:tty'>(
  name: Name,
): { 'node:net': typeof Net; 'node:tty': typeof Tty }[Name] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- `import()` cannot give it at once
  return require(name);
}

