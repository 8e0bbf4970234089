import type { Span } from '../../source/span.js';
import type { RunSettings } from '../run/runner.js';

/** A lesson's program, an example, or one from a link. */
export interface Program {
  /** Changes to the program are saved under this, as in `lesson/guards`. */
  readonly key: string;
  readonly title: string;
  /** The text before any change. */
  readonly text: string;
  readonly settings?: Partial<RunSettings>;
}

/** What the page offers to its parts. */
export interface Workbench {
  /** What is in the editor. */
  text(): string;
  /** The program that was opened last. */
  program(): Program;
  /** Calls `listener` after each change to the text or the run's settings, and when another program is opened. */
  onChange(listener: () => void): void;
  /** Brings the editor into sight, and selects `span`. */
  reveal(span: Span): void;
  /** Puts a program in the editor, as its user last left it. The one that was there stays saved. */
  open(program: Program): void;
  /** Brings the result tab of that title into sight. */
  show(title: string): void;
}
