/** The Phases view: a tab for each `timber dump`. */
import './phases.css';
import { PHASES, type Phase } from '../../dump/phases.js';
import { compiler, type CompilerFailure } from '../compiler/client.js';
import { html } from '../page/dom.js';
import { createTabs, type View } from '../page/tabs.js';
import type { Workbench } from '../page/workbench.js';

const PAUSE_MILLISECONDS = 400;

const CAPTIONS: Record<Phase, string> = {
  tokens: 'Each token, with its line, column and type.',
  layout: 'The source, with the marks that its indentation stands for.',
  tree: 'The tree that the parser builds.',
  groups: 'The binding groups in evaluation order, with their forward references.',
  types: 'The declared types, and the type of every binding.',
  core: 'The program in core, a small untyped language.',
  optimised: 'Its core after linking and optimising.',
  js: 'The JavaScript that runs.',
};

/** The earlier phases are the same for lazy and strict programs. */
const WITH_MODES: readonly Phase[] = ['optimised', 'js'];

export function createPhasesView(workbench: Workbench): View {
  const tabs = createTabs(
    'Phases',
    PHASES.map((phase) => phaseView(phase, workbench)),
  );
  const element = html('div', { class: 'phases' }, tabs.element);
  let timer: ReturnType<typeof setTimeout> | undefined;
  workbench.onChange(() => {
    clearTimeout(timer);
    timer = setTimeout(() => !element.closest('[hidden]') && tabs.refresh(), PAUSE_MILLISECONDS);
  });
  return { title: 'Phases', element, onShow: tabs.refresh };
}

function phaseView(phase: Phase, workbench: Workbench): View {
  const strict = html('input', { type: 'checkbox', onchange: update });
  const errors = html('pre', { class: 'phase-errors' });
  const output = html('pre', { class: 'phase-output' });
  const text = html(
    'div',
    { class: 'phase-text', tabindex: 0, role: 'group', 'aria-label': `timber dump ${phase}` },
    errors,
    output,
  );
  const caption = html(
    'div',
    { class: 'phase-caption' },
    html('span', {}, CAPTIONS[phase]),
    WITH_MODES.includes(phase) && html('label', {}, strict, 'for strict mode'),
  );

  async function update(): Promise<void> {
    text.ariaBusy = 'true';
    const dumped = await compiler
      .askLatest('dump', { text: workbench.text(), phase, mode: strict.checked ? 'strict' : 'lazy' })
      .catch((failure: CompilerFailure) => ({ output: '', errors: failure.message }));
    if (!dumped) return;
    text.ariaBusy = 'false';
    errors.textContent = dumped.errors;
    output.textContent = dumped.output;
  }

  return { title: phase, element: html('div', { class: 'phase' }, caption, text), onShow: update };
}
