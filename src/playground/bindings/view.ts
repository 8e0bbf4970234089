/** The Bindings tab. While it is in sight, it follows the text and the latest run. */
import './bindings.css';
import { compiler, CompilerFailure } from '../compiler/client.js';
import { html } from '../page/dom.js';
import type { View } from '../page/tabs.js';
import type { Workbench } from '../page/workbench.js';
import { emptyState, frame, pager, redraw } from '../picture/parts.js';
import type { RunOutcome } from '../run/outcome.js';
import { drawFigure, legend, roomIn } from './draw.js';
import type { BindingsPicture } from './request.js';

const TYPING_PAUSE_MS = 300;

const ADVICE = 'Each group comes after those that it uses. Click a binding to go to its source.';
const HAS_ERRORS = 'The program has errors, so some bindings and references may be missing.';

export function createBindingsView(workbench: Workbench): View & { showRun: (outcome: RunOutcome) => void } {
  const element = html('div', { class: 'picture bindings' });
  let run: RunOutcome | undefined;
  let page = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function update(): Promise<void> {
    if (element.clientWidth === 0) return;
    const text = workbench.text();
    const failure = run?.source === text ? run.failure : undefined;
    try {
      const picture = await compiler.askLatest('bindings', { text, failure, page, room: roomIn(element) });
      if (picture) show(picture);
    } catch (error) {
      if (!(error instanceof CompilerFailure)) throw error;
      redraw(element, [emptyState('There is no picture', error.message)]);
    }
  }

  function show(picture: BindingsPicture): void {
    const { figures, pages, hasErrors } = picture;
    if (figures.length === 0) return redraw(element, [nothingBound()]);
    const body = (): Element | null => element.querySelector('.picture-body');
    // An illegal look is at the top. Otherwise an edit leaves the reader where they were.
    const scrolled = figures[0].mistakes.length > 0 ? 0 : (body()?.scrollTop ?? 0);
    redraw(
      element,
      frame(
        legend(),
        ADVICE,
        hasErrors && html('p', { class: 'picture-notice' }, HAS_ERRORS),
        pager(`Page ${picture.page + 1} of ${pages}`, picture.page, pages, turnTo),
        ...figures.map((figure) => drawFigure(figure, (span) => workbench.reveal(span))),
      ),
    );
    body()!.scrollTop = scrolled;
    element.querySelector('.looker')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function turnTo(target: number): void {
    page = target;
    void update();
  }

  workbench.onChange(() => {
    clearTimeout(timer);
    timer = setTimeout(() => void update(), TYPING_PAUSE_MS);
  });
  return {
    title: 'Bindings',
    element,
    onShow: () => turnTo(0),
    showRun(outcome) {
      run = outcome;
      if (outcome.failure) page = 0;
      void update();
    },
  };
}

function nothingBound(): HTMLElement {
  return emptyState(
    'No bindings yet',
    'Your bindings appear here in the order of their evaluation, with an arrow for each reference. Try two that need each other:',
    'tick = 1 : tock\ntock = 2 : tick\nmain = take 5 tick',
  );
}
