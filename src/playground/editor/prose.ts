import { html, type Child } from '../page/dom.js';

/** The compiler's wording, with what it puts between backticks set as code. */
export function prose(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 === 0 ? part : html('code', {}, part)));
}
