/** Places a figure whose graph is too wide for its pane: the boxes in a column, and the arrows in tracks beside it. */
import type { Figure, Reference } from './figures.js';
import { BOX_HEIGHT, boxWidth, GAP, labelWidth, type Box, type PlacedFigure, type Route } from './layout.js';

const FIRST_TRACK = 18;
const TRACK_SPACING = 6;
/** Arrows leave a box this far below its middle, and arrive this far above. */
const PORT_OFFSET = 5;

export function placeInColumn(figure: Figure): PlacedFigure {
  const width = Math.max(
    ...figure.rows.map(boxWidth),
    ...figure.references.filter(isIllegal).map(labelWidth),
  );
  const yOf = (row: number): number => (row + 0.5) * (BOX_HEIGHT + GAP) + 4;
  const rows = figure.rows.map((row, at): Box => ({
    ...row,
    x: width / 2,
    y: yOf(at),
    width,
    height: BOX_HEIGHT,
  }));
  const tracks = tracksOf(figure.references);
  const references = figure.references.map((reference): Route => {
    const x = width + FIRST_TRACK + TRACK_SPACING * tracks.get(bundleOf(reference))!;
    const [start, end] = [yOf(reference.from) + PORT_OFFSET, yOf(reference.to) - PORT_OFFSET];
    return {
      ...reference,
      shape: 'elbows',
      points: [
        { x: width, y: start },
        { x, y: start },
        { x, y: end },
        { x: width, y: end },
      ],
      // There is room for one label, below the box.
      label: isIllegal(reference) ? reference.label : undefined,
      labelAt: { x: width - labelWidth(reference) / 2, y: yOf(reference.from) + BOX_HEIGHT / 2 + 9 },
    };
  });
  const right = Math.max(width, ...references.map(({ points }) => points[1].x));
  return { ...figure, rows, references, width: right + TRACK_SPACING, height: yOf(rows.length - 0.5) + 4 };
}

function isIllegal({ kind }: Reference): boolean {
  return kind === 'illegal';
}

/** The arrows of one kind to one binding share a track. */
function bundleOf({ to, kind }: Reference): string {
  return `${kind} ${to}`;
}

/** Gives each bundle the innermost track that is free along its rows, the shortest first. */
function tracksOf(references: readonly Reference[]): Map<string, number> {
  const bundles = [...new Set(references.map(bundleOf))].map((name) => {
    const ends = references.filter((each) => bundleOf(each) === name).flatMap(({ from, to }) => [from, to]);
    return { name, top: Math.min(...ends), bottom: Math.max(...ends) };
  });
  const tracks = new Map<string, number>();
  for (const { name, top, bottom } of bundles.sort((a, b) => a.bottom - a.top - (b.bottom - b.top))) {
    const taken = bundles
      .filter((other) => other.top <= bottom && top <= other.bottom)
      .map((other) => tracks.get(other.name));
    let track = 0;
    while (taken.includes(track)) track++;
    tracks.set(name, track);
  }
  return tracks;
}
