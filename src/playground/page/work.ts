import type { RunSettings } from '../run/runner.js';
import type { Program } from './workbench.js';

/** All that a user can change about a program. This is what is saved, and what a link holds. */
export interface Work extends RunSettings {
  readonly text: string;
}

export function untouched({ text, settings }: Program): Work {
  return { text, mode: 'lazy', virtualTime: false, input: '', ...settings };
}

export function isSameWork(one: Work, other: Work): boolean {
  return (['text', 'mode', 'virtualTime', 'input'] as const).every((part) => one[part] === other[part]);
}
