import { printable } from '../../diagnostics/display.js';
import { html, type Child } from './dom.js';

/** The compiler's wording, with what it puts between backticks set as code. */
export function prose(text: string): Child[] {
  return printable(text)
    .split(/`([^`\n]+)`/)
    .map((part, at) => (at % 2 === 0 ? part : html('code', {}, part)));
}
