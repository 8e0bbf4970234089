/** Keeps each changed program in the browser's storage, under its own key, so that opening one never loses another. */
import { isSameWork, untouched, type Work } from './work.js';
import type { Program } from './workbench.js';

const DRAFT = 'timber-playground/draft/';
const OPENED = 'timber-playground/opened';

export interface Draft {
  readonly program: Program;
  readonly work: Work;
  /** When it was last changed, as `Date.now` gives it. */
  readonly time: number;
}

export class SavedWork {
  /** What the storage refused. It lasts as long as the page does. */
  private readonly unsaved = new Map<string, Draft>();

  /** The program as its user last left it. */
  workOn(program: Program): Work {
    return this.draftOf(program.key)?.work ?? untouched(program);
  }

  /** A program that is as it began needs no draft. */
  save(program: Program, work: Work): void {
    if (isSameWork(work, this.workOn(program))) return;
    const name = DRAFT + program.key;
    const draft = { program, work, time: Date.now() };
    try {
      if (isSameWork(work, untouched(program))) localStorage.removeItem(name);
      else localStorage.setItem(name, JSON.stringify(draft));
      this.unsaved.delete(program.key);
    } catch {
      this.unsaved.set(program.key, draft);
    }
  }

  /** Whether all work will survive a reload. */
  isAllStored(): boolean {
    return this.unsaved.size === 0;
  }

  /** The latest comes first. */
  drafts(): Draft[] {
    const stored = (ifAllowed(() => Object.keys(localStorage)) ?? [])
      .filter((name) => name.startsWith(DRAFT))
      .map((name) => name.slice(DRAFT.length));
    return [...new Set([...stored, ...this.unsaved.keys()])]
      .flatMap((key) => this.draftOf(key) ?? [])
      .sort((one, other) => other.time - one.time);
  }

  /** A reload goes back to this tab's program, and a new tab starts with the last of any tab. */
  lastOpened(): Program | undefined {
    const program = read(() => sessionStorage.getItem(OPENED) ?? localStorage.getItem(OPENED));
    return isProgram(program) ? program : undefined;
  }

  noteOpened(program: Program): void {
    ifAllowed(() => sessionStorage.setItem(OPENED, JSON.stringify(program)));
    ifAllowed(() => localStorage.setItem(OPENED, JSON.stringify(program)));
  }

  /** Calls `listener` with the key of each program that another tab changes. */
  onChangeElsewhere(listener: (key: string) => void): void {
    addEventListener('storage', ({ key }) => key?.startsWith(DRAFT) && listener(key.slice(DRAFT.length)));
  }

  private draftOf(key: string): Draft | undefined {
    const draft = this.unsaved.get(key) ?? read(() => localStorage.getItem(DRAFT + key));
    return isDraft(draft) ? draft : undefined;
  }
}

/** A browser may refuse all use of its storage, even a look at it. */
function ifAllowed<Value>(use: () => Value): Value | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function read(item: () => string | null): unknown {
  return ifAllowed(() => JSON.parse(item() ?? 'null'));
}

function isProgram(value: unknown): value is Program {
  const { key, title, text } = (value ?? {}) as Partial<Program>;
  return [key, title, text].every((field) => typeof field === 'string');
}

function isDraft(value: unknown): value is Draft {
  const { program, work, time } = (value ?? {}) as Partial<Draft>;
  return isProgram(program) && typeof work?.text === 'string' && typeof time === 'number';
}
