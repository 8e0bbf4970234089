/** Which program is open, and the ways to open another. Every change is saved as it is made. */
import type { Editor } from '../editor/editor.js';
import type { Runner } from '../run/runner.js';
import { html } from './dom.js';
import { EXAMPLES } from './examples.js';
import { type Choice, createMenu } from './menu.js';
import { hideNotice, showNotice } from './notice.js';
import { SavedWork } from './saved-work.js';
import { isSameWork, untouched, type Work } from './work.js';
import type { Program } from './workbench.js';

const FIRST_TEXT = 'main = "Hello, Timber"\n';
const NOT_SAVED =
  'This browser is not saving your work: its storage is full or turned off. Share keeps it in a link.';

interface Parts {
  readonly editor: Editor;
  readonly runner: Runner;
  readonly lessons: readonly Program[];
  /** Called when a program is opened from a menu or a link. */
  onChosen(): void;
}

export class Programs {
  private readonly saved = new SavedWork();
  private readonly listeners: (() => void)[] = [];
  current: Program;

  readonly title = html('h2', { class: 'program-title' });
  readonly resetButton = html(
    'button',
    { title: 'Go back to the program as it began', onclick: () => this.reset() },
    'Reset',
  );

  constructor(private readonly parts: Parts) {
    this.current = this.upToDate(this.saved.lastOpened() ?? parts.lessons[0]);
    this.saved.onChangeElsewhere(
      (key) => key === this.current.key && this.load(this.saved.workOn(this.current)),
    );
    addEventListener('beforeunload', (event) => {
      if (!this.saved.isAllStored()) event.preventDefault();
    });
  }

  work(): Work {
    return { text: this.parts.editor.text(), ...this.parts.runner.settings };
  }

  open(program: Program): void {
    this.current = program;
    this.saved.noteOpened(program);
    this.title.textContent = program.title;
    this.load(this.saved.workOn(program));
  }

  /** A link's program is a new one, so that it replaces no work, unless it is what the page shows already. */
  openShared(work: Work): void {
    if (isSameWork(work, this.work())) return this.parts.onChosen();
    const { text, ...settings } = work;
    this.choose({ ...this.fresh('Shared program', text), settings });
  }

  /** For after each change to the text or the settings. */
  changed(): void {
    const work = this.work();
    this.saved.save(this.current, work);
    this.resetButton.disabled = isSameWork(work, untouched(this.current));
    if (this.saved.isAllStored()) hideNotice();
    else showNotice(NOT_SAVED);
    for (const listener of this.listeners) listener();
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  menus(): HTMLElement[] {
    const choice = (program: Program, detail: string, title = program.title): Choice => ({
      title,
      detail,
      choose: () => this.choose(program),
    });
    return [
      createMenu('Examples', () => EXAMPLES.map((example) => choice(example, example.summary))),
      createMenu('My work', () => [
        choice(
          this.fresh('My program', FIRST_TEXT),
          'Every program that you change is kept here',
          'New program',
        ),
        ...this.saved.drafts().map(({ program, time }) => choice(this.upToDate(program), changedAt(time))),
      ]),
    ];
  }

  private choose(program: Program): void {
    this.open(program);
    this.parts.onChosen();
  }

  private load({ text, ...settings }: Work): void {
    this.parts.runner.reset(settings);
    this.parts.editor.setText(text);
  }

  private reset(): void {
    const work = this.work();
    this.load(untouched(this.current));
    const undo = html('button', { onclick: () => this.load(work) }, 'Undo');
    showNotice('The program is as it began.', undo);
    undo.focus();
  }

  /** A lesson or an example may have been rewritten since it was saved. */
  private upToDate(program: Program): Program {
    return [...this.parts.lessons, ...EXAMPLES].find(({ key }) => key === program.key) ?? program;
  }

  /** The key is random, so that two tabs cannot choose the same. */
  private fresh(name: string, text: string): Program {
    const taken = new Set(this.saved.drafts().map(({ program }) => program.title));
    let title = name;
    for (let number = 2; taken.has(title); number++) title = `${name} ${number}`;
    return { key: `own/${crypto.getRandomValues(new Uint32Array(2)).join('-')}`, title, text };
  }
}

function changedAt(time: number): string {
  return `Changed ${new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}`;
}
