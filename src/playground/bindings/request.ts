/** The bindings picture as data. The compiler's worker makes it, so that a slow layout does not hold up typing. */
import { hasErrors, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { bindingGroups } from '../../dump/binding-groups.js';
import { checked } from '../compiler/program.js';
import { placeInColumn } from './column.js';
import { figuresOf, type Figure } from './figures.js';
import { place, type PlacedFigure } from './layout.js';

const FIGURES_PER_PAGE = 4;

export interface BindingsQuestion {
  readonly text: string;
  /** That of a run of this very text. */
  readonly failure?: Diagnostic;
  readonly page: number;
  /** How wide a graph may be, in pixels. */
  readonly room: number;
}

export interface BindingsPicture {
  readonly figures: readonly PlacedFigure[];
  /** The one asked for, or the last if there are no longer so many. */
  readonly page: number;
  readonly pages: number;
  readonly hasErrors: boolean;
}

export function bindingsPicture({ text, failure, page: wanted, room }: BindingsQuestion): BindingsPicture {
  const module = checked(text);
  const diagnostics = failure ? [failure, ...module.diagnostics] : module.diagnostics;
  const figures = figuresOf(module.file, bindingGroups(module), diagnostics);
  const pages = Math.max(1, Math.ceil(figures.length / FIGURES_PER_PAGE));
  const page = Math.min(wanted, pages - 1);
  return {
    figures: figures
      .slice(page * FIGURES_PER_PAGE, (page + 1) * FIGURES_PER_PAGE)
      .map((figure) => fitted(figure, room)),
    page,
    pages,
    hasErrors: hasErrors(module.diagnostics),
  };
}

function fitted(figure: Figure, room: number): PlacedFigure {
  const graph = place(figure);
  if (graph.width <= room) return graph;
  const column = placeInColumn(figure);
  return column.width < graph.width ? column : graph;
}
