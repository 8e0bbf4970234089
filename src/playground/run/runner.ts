/** Run and Stop: compiles the editor's text, runs it in a worker of its own, and tells the page how that went. */
import './run.css';
import type { Mode } from '../../core/tree.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { timelineOf, type TimelineChange } from '../../eval/runtime/timeline.js';
import { SourceFile } from '../../source/source-file.js';
import { compiler, CompilerFailure } from '../compiler/client.js';
import { PROGRAM_PATH } from '../compiler/program-path.js';
import { html } from '../page/dom.js';
import type { View } from '../page/tabs.js';
import type { Workbench } from '../page/workbench.js';
import { diagnosticView } from './diagnostic-view.js';
import type { RunOutcome } from './outcome.js';
import { OutputView, type Tone } from './output-view.js';
import type { Ending, Job } from './protocol.js';
import { Sandbox } from './sandbox.js';

const BREAKDOWNS = {
  load: 'The program could not be started. Check the connection, and try again.',
  crash:
    'The browser ended the program, most likely because it filled the memory. Check that the lists it keeps have an end.',
  bug: 'The program could not go on. The browser ran out of room, or this is a bug in Timber.',
};

export interface RunSettings {
  readonly mode: Mode;
  readonly virtualTime: boolean;
  readonly input: string;
}

interface Run {
  readonly source: string;
  readonly timeline: TimelineChange[];
  /** Absent while the program is being compiled. */
  sandbox?: Sandbox;
}

export class Runner {
  private readonly output = new OutputView();
  private readonly runButton = html(
    'button',
    {
      class: 'primary',
      title: 'Ctrl+Enter',
      'aria-keyshortcuts': 'Control+Enter Meta+Enter',
      onclick: () => void this.run(),
    },
    'Run',
  );
  private readonly stopButton = html('button', { disabled: true, onclick: () => this.stop() }, 'Stop');
  private readonly modeMenu = menu('Evaluation', { lazy: 'Lazy', strict: 'Strict' });
  private readonly clockMenu = menu('Clock', { real: 'Real time', virtual: 'Virtual time' });
  private readonly listeners: ((outcome: RunOutcome) => void)[] = [];
  private current: Run | undefined;

  readonly controls = html(
    'div',
    { class: 'run-controls' },
    this.runButton,
    this.stopButton,
    this.modeMenu,
    this.clockMenu,
  );
  readonly view: View = { title: 'Output', element: this.output.element };

  constructor(private readonly workbench: Workbench) {
    // It captures, since the editor would take the keys for a new line.
    addEventListener('keydown', (event) => this.runOnShortcut(event), { capture: true });
  }

  get settings(): RunSettings {
    const mode = this.modeMenu.value as Mode;
    return { mode, virtualTime: this.clockMenu.value === 'virtual', input: this.output.input };
  }

  /** For when another program is opened. It ends the run, if there is one, and clears the output. */
  reset({ mode = 'lazy', virtualTime = false, input = '' }: Partial<RunSettings> = {}): void {
    this.release();
    this.output.reset();
    this.modeMenu.value = mode;
    this.clockMenu.value = virtualTime ? 'virtual' : 'real';
    this.output.input = input;
  }

  onOutcome(listener: (outcome: RunOutcome) => void): void {
    this.listeners.push(listener);
  }

  /** A run that is under way gives place to the new one. */
  async run(): Promise<void> {
    this.release();
    const run: Run = (this.current = { source: this.workbench.text(), timeline: [] });
    const { mode, virtualTime, input } = this.settings;
    this.stopButton.disabled = false;
    this.output.reset();
    this.output.setStatus('Compiling…', 'busy');
    this.workbench.show(this.view.title);
    try {
      const { code, diagnostics } = await compiler.ask('build', { text: run.source, mode });
      if (this.current !== run) return;
      this.show(run, diagnostics);
      if (code) this.start(run, { code, input, virtualTime });
      else this.finish(run, 'rejected', 'Not run: the program has errors', 'error');
    } catch (error) {
      if (!(error instanceof CompilerFailure)) throw error;
      if (this.current === run) this.giveUp(run, error.message);
    }
  }

  stop(): void {
    if (this.current) this.finish(this.current, 'stopped', 'Stopped', 'plain');
  }

  private runOnShortcut(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) void this.run();
  }

  private start(run: Run, job: Job): void {
    run.sandbox = new Sandbox(job, ({ output, timeline, ending }) => {
      this.output.write(output);
      run.timeline.push(...timeline);
      if (ending) this.end(run, ending);
    });
    this.output.setStatus('Running…', 'busy');
  }

  private end(run: Run, ending: Ending): void {
    if (ending.kind === 'broken') return this.giveUp(run, BREAKDOWNS[ending.cause]);
    const { status, failure } = ending;
    this.show(run, failure ? [failure] : []);
    if (failure) this.finish(run, 'failed', 'Failed', 'error', failure);
    else if (status === 0) this.finish(run, 'finished', 'Finished', 'success');
    else this.finish(run, 'finished', `Finished with status ${status}`, 'plain');
  }

  private giveUp(run: Run, why: string): void {
    this.output.report([html('p', { class: 'run-diagnostic error' }, why)]);
    this.finish(run, 'stopped', 'Stopped', 'error');
  }

  private show({ source }: Run, diagnostics: readonly Diagnostic[]): void {
    const file = new SourceFile(PROGRAM_PATH, source);
    this.output.report(
      diagnostics.map((each) => diagnosticView(each, file, (span) => this.workbench.reveal(span))),
    );
  }

  private finish(
    run: Run,
    ending: RunOutcome['ending'],
    words: string,
    tone: Tone,
    failure?: Diagnostic,
  ): void {
    this.release();
    this.output.setStatus(words, tone);
    const outcome = { source: run.source, ending, failure, timeline: timelineOf(run.timeline) };
    for (const listener of this.listeners) listener(outcome);
  }

  private release(): void {
    this.current?.sandbox?.close();
    this.current = undefined;
    // A disabled button would drop the keyboard's place.
    if (document.activeElement === this.stopButton) this.runButton.focus();
    this.stopButton.disabled = true;
  }
}

function menu(label: string, choices: Readonly<Record<string, string>>): HTMLSelectElement {
  const options = Object.entries(choices).map(([value, words]) => html('option', { value }, words));
  return html('select', { 'aria-label': label, title: label }, ...options);
}
