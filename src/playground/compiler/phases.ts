import type { Mode } from '../../core/tree.js';
import { renderText } from '../../diagnostics/render-text.js';
import { dump } from '../../dump/dump.js';
import type { Phase } from '../../dump/phases.js';
import { forBrowser } from './problems.js';
import { sourceOf, workspace } from './program.js';

export interface PhaseQuestion {
  readonly text: string;
  readonly phase: Phase;
  readonly mode: Mode;
}

/** What `timber dump` would print: what the phase made, and the errors up to it. */
export function dumpPhase({ text, phase, mode }: PhaseQuestion): { output: string; errors: string } {
  const { text: output, diagnostics, sources } = dump(phase, sourceOf(text), workspace, mode);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return { output, errors: errors.map((error) => renderText(forBrowser(error), sources)).join('\n') };
}
