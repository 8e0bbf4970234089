/** Answers the inputs of an interactive session. It does no I/O itself, and an error leaves its state as it was. */
import type { Mode } from '../core/tree.js';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
import { nearNames } from '../diagnostics/near-names.js';
import { NO_FILE, equation, unusedName } from '../driver/expression.js';
import type { CheckedModule } from '../driver/module.js';
import { compileProgram, type Built } from '../driver/program.js';
import { sourcesOf, reportOn, type Report } from '../driver/report.js';
import type { Workspace } from '../driver/workspace.js';
import { parseExpression } from '../parser/parse.js';
import { allDeclarations, type Equation, type Expression, type Module } from '../parser/tree.js';
import { SourceFile, type SourceLookup } from '../source/source-file.js';
import { printScheme } from '../typecheck/print-type.js';
import { commandNamed, HELP, unknownCommand } from './commands.js';
import { continuesFunction, keysForName, keysOf, merged, parseEntry } from './definitions.js';
import type { Entry, Source } from './definitions.js';
import { asCommand, isUnfinished, readInput } from './input.js';
import { Scope } from './scope.js';

/** All that a session knows. It is plain data, so that it outlives a thread that has to be stopped. */
export interface SessionState {
  /** The loaded module, as it was when it was read. */
  readonly file?: Source;
  /** What `:reload` reads: the last file asked for, even if it had mistakes. */
  readonly wanted?: string;
  readonly entries: readonly Entry[];
  /** How many inputs there have been. Messages call each by its number. */
  readonly inputs: number;
}

export type Answer =
  | { readonly kind: 'text'; readonly text: string; readonly warnings?: Report }
  | { readonly kind: 'complaint'; readonly message: string }
  | { readonly kind: 'errors'; readonly report: Report }
  | {
      readonly kind: 'program';
      readonly built: Built;
      readonly sources: SourceLookup;
      readonly isReactive: boolean;
      readonly warnings?: Report;
    }
  | { readonly kind: 'quit' };

export interface SessionOptions {
  readonly workspace: Workspace;
  readonly mode: Mode;
  readonly read: (path: string) => SourceFile;
}

export class Session {
  private scopeCache: Scope | undefined;

  constructor(
    private readonly options: SessionOptions,
    public state: SessionState = { entries: [], inputs: 0 },
  ) {}

  get scope(): Scope {
    return (this.scopeCache ??= new Scope(this.check(this.state)));
  }

  isUnfinished(text: string): boolean {
    return isUnfinished(new SourceFile('', text), this.isDefined);
  }

  answer(text: string): Answer {
    this.state = { ...this.state, inputs: this.state.inputs + 1 };
    const command = asCommand(text);
    if (command) return this.runCommand(command.word, command.argument);
    const word = text.trim();
    if (['exit', 'quit', 'help'].includes(word) && !this.isDefined(word)) {
      return complaint(`commands start with a colon. Type :${word === 'help' ? 'help' : 'quit'}.`);
    }
    const file = this.inputFile(text);
    const input = readInput(file, this.isDefined);
    if (input.kind === 'mistaken') return this.errors(input.diagnostics, file);
    return input.kind === 'expression' ? this.evaluate(input.expression, file) : this.define(input.file);
  }

  private readonly isDefined = (name: string): boolean => this.scope.schemeOf(name) !== undefined;

  private inputFile(text: string): SourceFile {
    return new SourceFile(`<input ${this.state.inputs}>`, text);
  }

  private runCommand(word: string, argument: string): Answer {
    const command = commandNamed(word);
    if (!command) return complaint(unknownCommand(word));
    if (command.argument && !argument)
      return complaint(`this command is written :${command.name} ${command.argument}`);
    const name = argument.replace(/^\((.+)\)$/, '$1');
    switch (command.name) {
      case 'type':
        return this.showType(argument);
      case 'info':
        return this.showInfo(name);
      case 'load':
        return this.load(argument.replace(/^"(.*)"$/, '$1'));
      case 'reload':
        return this.state.wanted
          ? this.load(this.state.wanted)
          : complaint('no file is loaded. Use :load FILE.');
      case 'forget':
        return this.forget(name);
      case 'help':
        return { kind: 'text', text: HELP };
      case 'quit':
        return { kind: 'quit' };
    }
  }

  private evaluate(expression: Expression, file: SourceFile): Answer {
    const name = this.freshName(file);
    const root = this.check(this.state, equation(name, expression), name);
    const { built, diagnostics } = compileProgram(root, { mode: this.options.mode });
    if (!built) return this.errors(diagnostics, file, root);
    const isReactive = root.typed.entry?.form === 'reactive';
    const warnings = this.warningsIn(file, root);
    return { kind: 'program', built, sources: this.sources(file, root), isReactive, warnings };
  }

  private define({ path, text }: Source): Answer {
    const { entries } = this.state;
    const previous = entries.at(-1);
    const entry = { path, text };
    if (!previous || !continuesFunction(previous, entry)) return this.tryEntries([...entries, entry], entry);
    const longer = { ...previous, text: `${previous.text}\n${text}` };
    return this.tryEntries(entries.with(-1, longer), longer);
  }

  private forget(name: string): Answer {
    const keys = keysForName(name);
    const defines = (entry: Entry): boolean =>
      parseEntry(entry)
        .declarations.flatMap(keysOf)
        .some((key) => keys.includes(key));
    if (!this.state.entries.some(defines)) return complaint(`you have entered no definition of ${name}`);
    return this.tryEntries(
      this.state.entries.map((entry) => ({ ...entry, forgotten: [...(entry.forgotten ?? []), ...keys] })),
    );
  }

  /** Makes these the session's entries, unless they have mistakes. */
  private tryEntries(entries: readonly Entry[], changed?: Entry): Answer {
    const state = { ...this.state, entries };
    const module = this.check(state);
    const { diagnostics } = reportOn([module]);
    if (!hasErrors(diagnostics))
      return this.commit(state, module, {
        kind: 'text',
        text: '',
        warnings: changed && this.warningsIn(changed, module),
      });
    const isEarlier = ({ span }: Diagnostic): boolean => span !== undefined && span.file !== changed?.path;
    const note =
      'This was right before, so the change has not been made. Replace or `:forget` this definition first.';
    const explained = diagnostics.map((each) =>
      isEarlier(each) ? { ...each, notes: [...(each.notes ?? []), note] } : each,
    );
    return this.errors(explained, changed ?? NO_FILE, module);
  }

  /** Entries stay, except for what the file itself defines and what no longer fits it. */
  private load(path: string): Answer {
    this.state = { ...this.state, wanted: path };
    const { text } = this.options.read(path);
    const alone = { ...this.state, file: { path, text }, entries: [] };
    const module = this.check(alone);
    const report = reportOn([module]);
    if (hasErrors(report.diagnostics)) return this.errors(report.diagnostics, alone.file, module);

    const defined = allDeclarations(module.surface).flatMap(keysOf);
    let entries = this.state.entries.map((entry) => ({
      ...entry,
      forgotten: [...(entry.forgotten ?? []), ...defined],
    }));
    let output = `Loaded ${module.name}.\n`;
    for (;;) {
      const whole = entries.length > 0 ? this.check({ ...alone, entries }) : module;
      const errors = reportOn([whole]).diagnostics.filter(({ severity }) => severity === 'error');
      if (errors.length === 0)
        return this.commit({ ...alone, entries }, whole, { kind: 'text', text: output, warnings: report });
      const blamed = entries.filter((entry) => errors.some(({ span }) => span?.file === entry.path));
      const dropped = blamed.length > 0 ? blamed : entries.slice(-1);
      for (const entry of dropped)
        output += `Dropped, as it no longer fits: ${entry.text.trim().split('\n')[0]}\n`;
      entries = entries.filter((entry) => !dropped.includes(entry));
    }
  }

  private commit(state: SessionState, module: CheckedModule, answer: Answer): Answer {
    this.state = state;
    this.scopeCache = new Scope(module);
    return answer;
  }

  private showType(text: string): Answer {
    const file = this.inputFile(text);
    const { expression, diagnostics } = parseExpression(file);
    if (!expression || diagnostics.length > 0) return this.errors(diagnostics, file);
    const declared = expression.kind === 'variable' && this.scope.schemeOf(text.replace(/[()\s]/g, ''));
    if (declared) return { kind: 'text', text: `${text} :: ${printScheme(declared)}\n` };

    // As the body of `it () = …`, the expression escapes the monomorphism restriction and keeps its general type.
    const { span } = expression;
    const unit = { kind: 'constructor', name: { text: '()', span }, args: [], written: [], span } as const;
    const name = this.freshName(file);
    const module = this.check(this.state, { ...equation(name, expression), parameters: [unit] });
    const scheme = new Scope(module).schemeOf(name);
    if (hasErrors(module.diagnostics) || scheme?.type.kind !== 'function')
      return this.errors(module.diagnostics, file, module);
    return { kind: 'text', text: `${text} :: ${printScheme({ ...scheme, type: scheme.type.result })}\n` };
  }

  private showInfo(name: string): Answer {
    const paragraphs = this.scope.describe(name);
    if (paragraphs.length > 0) return { kind: 'text', text: `${paragraphs.join('\n\n')}\n` };
    const [near] = nearNames(name, this.scope.spellings);
    return complaint(`nothing named ${name} is in scope.${near ? ` Did you mean ${near}?` : ''}`);
  }

  private freshName(input: Source): string {
    return unusedName([input, this.state.file ?? NO_FILE, ...this.state.entries].map(({ text }) => text));
  }

  private check({ file = NO_FILE, entries }: SessionState, added?: Equation, entry?: string): CheckedModule {
    const extend = (loaded: Module): Module => {
      const module = merged(loaded, entries.map(parseEntry));
      return added ? { ...module, declarations: [...module.declarations, added] } : module;
    };
    const source = new SourceFile(file.path, file.text);
    return this.options.workspace.check(source, {
      extend,
      entry: entry ? { name: entry, showsResult: true } : undefined,
    });
  }

  private sources(input: Source, module?: CheckedModule): SourceLookup {
    const typed = new Map(
      [...this.state.entries, input].map(({ path, text }) => [path, new SourceFile(path, text)]),
    );
    const loaded = module && sourcesOf([module]);
    return (path) => typed.get(path) ?? loaded?.(path);
  }

  /** Earlier inputs are checked again with each new one, and their warnings have been shown. */
  private warningsIn(input: Source, module: CheckedModule): Report {
    const diagnostics = module.diagnostics.filter(({ span }) => span?.file === input.path);
    return { diagnostics, sources: this.sources(input, module) };
  }

  private errors(diagnostics: readonly Diagnostic[], input: Source, module?: CheckedModule): Answer {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    return { kind: 'errors', report: { diagnostics: errors, sources: this.sources(input, module) } };
  }
}

function complaint(message: string): Answer {
  return { kind: 'complaint', message };
}
