/** The bindings picture as data. The compiler's worker makes it, so that a slow layout does not hold up typing. */
import { hasErrors, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { bindingGroups } from '../../dump/binding-groups.js';
import { checked } from '../compiler/program.js';
import { figuresOf } from './figures.js';
import { place, type PlacedFigure } from './layout.js';

const FIGURES_PER_PAGE = 4;

export interface BindingsQuestion {
  readonly text: string;
  /** That of a run of this very text. */
  readonly failure?: Diagnostic;
  readonly page: number;
}

export interface BindingsPicture {
  readonly figures: readonly PlacedFigure[];
  /** The one asked for, or the last if there are no longer so many. */
  readonly page: number;
  readonly pages: number;
  readonly hasErrors: boolean;
}

export function bindingsPicture({ text, failure, page: wanted }: BindingsQuestion): BindingsPicture {
  const module = checked(text);
  const diagnostics = failure ? [failure, ...module.diagnostics] : module.diagnostics;
  const figures = figuresOf(module.file, bindingGroups(module), diagnostics);
  const pages = Math.max(1, Math.ceil(figures.length / FIGURES_PER_PAGE));
  const page = Math.min(wanted, pages - 1);
  return {
    figures: figures.slice(page * FIGURES_PER_PAGE, (page + 1) * FIGURES_PER_PAGE).map(place),
    page,
    pages,
    hasErrors: hasErrors(module.diagnostics),
  };
}
