import type { Program } from '../page/workbench.js';

/** Text, or an element. The build makes these from Markdown, so the page parses no markup. */
export type Prose = string | ProseElement;

export interface ProseElement {
  readonly tag: keyof HTMLElementTagNameMap;
  readonly class?: string;
  readonly children: readonly Prose[];
}

/** A section of `docs/tutorial.md`. */
export interface Lesson extends Program {
  readonly prose: readonly Prose[];
}
