import { createRequire } from 'node:module';
import type * as Net from 'node:net';
import type * as Tty from 'node:tty';

/** Loads a part of Node when it is first needed, so that the many programs without it start sooner. */
export function nodeModule<Name extends 'node:net' | 'node:tty'>(
  name: Name,
): { 'node:net': typeof Net; 'node:tty': typeof Tty }[Name] {
  return createRequire(process.execPath)(name);
}

