import type { Severity } from './diagnostic.js';

export type Paint = (text: string) => string;

/** How each part of a rendered diagnostic is set off. */
export type Palette = Readonly<Record<Severity | 'related' | 'gutter' | 'emphasis', Paint>>;

const unchanged: Paint = (text) => text;

function ansi(attributes: string): Paint {
  return (text) => `\x1b[${attributes}m${text}\x1b[0m`;
}

export const PLAIN: Palette = {
  error: unchanged,
  warning: unchanged,
  related: unchanged,
  gutter: unchanged,
  emphasis: unchanged,
};

export const COLOURED: Palette = {
  error: ansi('1;31'),
  warning: ansi('1;33'),
  related: ansi('36'),
  gutter: ansi('2'),
  emphasis: ansi('1'),
};
