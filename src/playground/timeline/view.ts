/** The Timeline tab: the messages of the latest run, a page at a time. */
import './timeline.css';
import type { Span } from '../../source/span.js';
import { PROGRAM_PATH } from '../compiler/program-path.js';
import { html } from '../page/dom.js';
import type { View } from '../page/tabs.js';
import type { Workbench } from '../page/workbench.js';
import { emptyState, frame, pager, redraw } from '../picture/parts.js';
import type { RunOutcome } from '../run/outcome.js';
import { Diagram, legend } from './draw.js';
import { inOrderOfRunning } from './rows.js';

const MESSAGES_PER_PAGE = 100;

const ADVICE =
  'Time goes down, not to scale. Point at a message for its times, or click it to go to its method.';
const IS_STALE = 'The program has changed since this run. Run it again to bring the picture up to date.';
const WHAT_APPEARS =
  'When a run ends or is stopped, each of its objects gets a lane here. Every message is an arrow, with its baseline and its deadline.';

export function createTimelineView(workbench: Workbench): View & { showRun: (outcome: RunOutcome) => void } {
  const element = html('div', { class: 'picture timeline' }, emptyState('Nothing has run yet', WHAT_APPEARS));
  const staleNotice = html('p', { class: 'picture-notice' }, IS_STALE);
  let run: RunOutcome | undefined;
  let isDrawn = false;

  const isCurrent = (): boolean => run?.source === workbench.text();

  function reveal(span: Span | undefined): void {
    if (span?.file === PROGRAM_PATH && isCurrent()) workbench.reveal(span);
  }

  function show(outcome: RunOutcome, page: number): void {
    const { objects, messages, isCutShort } = outcome.timeline;
    if (messages.length === 0) {
      const heading =
        outcome.ending === 'rejected' ? 'The program did not compile' : 'This run sent no messages';
      return redraw(element, [emptyState(heading, WHAT_APPEARS)]);
    }
    const first = page * MESSAGES_PER_PAGE;
    const shown = inOrderOfRunning(messages).slice(first, first + MESSAGES_PER_PAGE);
    const total = `${isCutShort ? 'the first ' : ''}${messages.length.toLocaleString('en')}`;
    const words = `Messages ${first + 1} to ${first + shown.length} of ${total}`;
    staleNotice.hidden = isCurrent();
    redraw(
      element,
      frame(
        legend(),
        ADVICE,
        staleNotice,
        pager(words, page, Math.ceil(messages.length / MESSAGES_PER_PAGE), (target) => show(outcome, target)),
        new Diagram(objects, shown, element.clientWidth, reveal).draw(),
      ),
    );
  }

  /** The lanes are spread over the width, which is known only while the tab is in sight. */
  function update(): void {
    if (!run || isDrawn || element.clientWidth === 0) return;
    isDrawn = true;
    show(run, 0);
  }

  workbench.onChange(() => (staleNotice.hidden = isCurrent()));
  return {
    title: 'Timeline',
    onShow: update,
    element,
    showRun(outcome) {
      run = outcome;
      isDrawn = false;
      update();
    },
  };
}
