/** The Output tab: what the program writes, how it ended, and the box for its standard input. */
import { html } from '../page/dom.js';
import { OutputTail, type Tail } from './output-tail.js';

/** How near to the end a reader must be for the view to follow new output, in pixels. */
const FOLLOWING_DISTANCE = 40;

export type Tone = 'busy' | 'success' | 'error' | 'plain';

export class OutputView {
  private readonly invitation = html(
    'p',
    { class: 'empty' },
    'Press Run, and what the program writes appears here.',
  );
  private readonly cutNotice = html(
    'p',
    { class: 'run-cut', hidden: true },
    'The output is long, so only its end is kept.',
  );
  private readonly text = html('pre', { class: 'run-output' });
  private readonly reports = html('div', { class: 'run-reports' });
  private readonly scroller = html(
    'div',
    { class: 'run-scroller', tabindex: 0, role: 'region', 'aria-label': 'What the program wrote' },
    this.invitation,
    this.cutNotice,
    this.text,
    this.reports,
  );
  private readonly status = html('p', { class: 'run-status', role: 'status' });
  private readonly inputBox = html('textarea', {
    'aria-label': 'Standard input',
    placeholder: 'The program reads this text when it starts, and then finds the end of its input.',
    rows: 3,
    spellcheck: 'false',
    autocapitalize: 'off',
  });
  private readonly inputPanel = html(
    'details',
    { class: 'run-input' },
    html('summary', {}, 'Input'),
    this.inputBox,
  );
  readonly element = html(
    'div',
    { class: 'run-view' },
    this.scroller,
    html('footer', {}, this.inputPanel, this.status),
  );
  private output = new OutputTail();
  private frame: number | undefined;

  /** As from a terminal, its last line is ended too. */
  get input(): string {
    return this.inputBox.value.replace(/[^\n]$/, '$&\n');
  }

  set input(text: string) {
    this.inputBox.value = text;
    this.inputPanel.open = text !== '';
  }

  /** Back to how it is before any run. */
  reset(): void {
    this.output = new OutputTail();
    this.draw();
    this.reports.replaceChildren();
    this.setStatus('', 'plain');
  }

  setStatus(words: string, tone: Tone): void {
    this.status.textContent = words;
    this.status.dataset.tone = tone;
    this.invitation.hidden = words !== '';
  }

  write(more: Tail): void {
    if (more.pieces.length === 0) return;
    this.output.extend(more);
    // A hidden page draws no frames, and must not pile up output meanwhile.
    this.output.trim();
    this.frame ??= requestAnimationFrame(() => this.draw());
  }

  /** Puts diagnostics below the output, with the first of them in sight. */
  report(elements: readonly HTMLElement[]): void {
    this.draw();
    this.reports.append(...elements);
    if (elements.length > 0) this.scroller.scrollTop = elements[0].offsetTop - FOLLOWING_DISTANCE;
  }

  private draw(): void {
    const { scroller } = this;
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
    const isFollowing =
      scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < FOLLOWING_DISTANCE;
    const { pieces, isCut } = this.output.trim();
    this.cutNotice.hidden = !isCut;
    this.text.replaceChildren(...pieces.map(({ stream, text }) => html('span', { class: stream }, text)));
    if (isFollowing) scroller.scrollTop = scroller.scrollHeight;
  }
}
