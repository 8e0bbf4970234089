/** Answers the inputs of an interactive session. It does no I/O itself, and an error leaves its state as it was. */
import type { Mode } from '../core/tree.js';
import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
import { nearNames } from '../diagnostics/near-names.js';
import { NO_FILE, equation, unusedName } from '../driver/expression.js';
import { fieldsOf } from '../driver/fields.js';
import type { CheckedModule } from '../driver/module.js';
import { compileProgram, type Built } from '../driver/program.js';
import { sourcesOf, reportOn, type Report } from '../driver/report.js';
import type { Workspace } from '../driver/workspace.js';
import { parseExpression } from '../parser/parse.js';
import { allDeclarations, type Declaration, type Expression, type Module } from '../parser/tree.js';
import { SourceFile, type SourceLookup } from '../source/source-file.js';
import { printKind } from '../typecheck/declarations/kinds.js';
import { printScheme } from '../typecheck/print-type.js';
import { resolve, type Scheme } from '../typecheck/types.js';
import { commandNamed, HELP, unknownCommand } from './commands.js';
import { continuesFunction, keysForName, keysOf, merged, parseEntry } from './definitions.js';
import type { Entry, Source } from './definitions.js';
import { asCommand, isModuleName, isUnfinished, readInput } from './input.js';
import { kindOfQuery, readKindQuery } from './kind-query.js';
import { IT, resultsFor, unknownIts, withResults, withResultsNamed, type Typed } from './results.js';
import { Scope } from './scope.js';

/** All that a session knows. It is plain data, so that it outlives a thread that has to be stopped. */
export interface SessionState {
  /** The loaded module, as it was when it was read. */
  readonly file?: Source;
  /** What `:reload` reads: the last file asked for, even if it had mistakes. */
  readonly wanted?: string;
  readonly entries: readonly Entry[];
  /** The last expression whose value was shown. */
  readonly result?: Typed;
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
      /** To be called if the program has run without a failure. */
      readonly onSuccess: () => void;
      readonly warnings?: Report;
    }
  | { readonly kind: 'quit' };

export interface SessionOptions {
  readonly workspace: Workspace;
  readonly mode: Mode;
  readonly read: (path: string) => SourceFile;
}

/** What one input adds to the session's module for as long as it is answered. */
interface Addition {
  readonly input: Typed;
  readonly declaration: Declaration;
  /** The name of the entry point, if it is to be run. */
  readonly entry?: string;
}

interface Checked<Input> {
  readonly input: Input;
  readonly module: CheckedModule;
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

  /** What Tab may offer. `target` is the expression before the dot, if a field is being written. */
  completions(target?: string): string[] {
    const typed = target === undefined ? undefined : this.infer(target);
    if (typed && 'scheme' in typed)
      return fieldsOf(typed.module, typed.scheme.type).map(({ name }) => `.${name}`);
    return [...this.scope.spellings, ...(this.state.result ? [IT] : [])];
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
    if (/^[A-Z]/.test(command.argument) && !argument)
      return complaint(`this command is written :${command.name} ${command.argument}`);
    const name = argument.replace(/^\((.+)\)$/, '$1');
    switch (command.name) {
      case 'type':
        return this.showType(argument);
      case 'info':
        return this.showName(name, this.scope.describe(name));
      case 'doc':
        return this.showName(name, this.scope.document(name, this.sources(NO_FILE, this.scope.module)));
      case 'kind':
        return this.showKind(argument);
      case 'browse':
        return this.browse(argument);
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
    const declaration = equation(name, expression);
    const { input, module: root } = this.checkWithIt<Typed>({ path: file.path, text: file.text }, (input) =>
      this.check(this.state, { input, declaration, entry: name }),
    );
    const { built, diagnostics } = compileProgram(root, { mode: this.options.mode });
    if (!built) return this.errors(diagnostics, input, root);
    const isReactive = root.typed.entry?.form === 'reactive';
    const warnings = this.warningsIn(input, root);
    // A procedure is no result, since each use of `it` would repeat its effects.
    const onSuccess = (): void => {
      if (!isReactive) this.state = { ...this.state, result: input };
    };
    return { kind: 'program', built, sources: this.sources(input, root), isReactive, warnings, onSuccess };
  }

  private define({ path, text }: Source): Answer {
    const { entries } = this.state;
    const previous = entries.at(-1);
    const entry = { path, text };
    const continues = previous !== undefined && continuesFunction(previous, entry);
    const others = continues ? entries.slice(0, -1) : entries;
    const { input, module } = this.checkWithIt<Entry>(
      continues ? { ...previous, text: `${previous.text}\n${text}` } : entry,
      (input) => this.check({ ...this.state, entries: [...others, input] }),
    );
    return this.tryEntries([...others, input], module, input);
  }

  private forget(name: string): Answer {
    const keys = keysForName(name);
    const defines = (entry: Entry): boolean =>
      parseEntry(entry)
        .declarations.flatMap(keysOf)
        .some((key) => keys.includes(key));
    if (!this.state.entries.some(defines)) return complaint(`you have entered no definition of ${name}`);
    const entries = this.state.entries.map((entry) => ({
      ...entry,
      forgotten: [...(entry.forgotten ?? []), ...keys],
    }));
    return this.tryEntries(entries, this.check({ ...this.state, entries }));
  }

  /** Makes these the session's entries, unless they have mistakes. */
  private tryEntries(entries: readonly Entry[], module: CheckedModule, changed?: Entry): Answer {
    const state = { ...this.state, entries };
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
    const explained = diagnostics.map((each) => (isEarlier(each) ? withNote(each, note) : each));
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
      const blamed = entries.filter((entry) =>
        withResults([entry]).some(({ path }) => errors.some(({ span }) => span?.file === path)),
      );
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
    const typed = this.infer(text);
    return 'scheme' in typed ? { kind: 'text', text: `${text} :: ${printScheme(typed.scheme)}\n` } : typed;
  }

  /** The type of an expression, or the answer that reports its mistakes. */
  private infer(text: string): { readonly scheme: Scheme; readonly module: CheckedModule } | Answer {
    const file = this.inputFile(text);
    const { expression, diagnostics } = parseExpression(file);
    if (!expression || diagnostics.length > 0) return this.errors(diagnostics, file);
    const declared = expression.kind === 'variable' && this.scope.schemeOf(text.replace(/[()\s]/g, ''));
    if (declared) return { scheme: declared, module: this.scope.module };

    // As the body of `it () = …`, the expression escapes the monomorphism restriction and keeps its general type.
    const { span } = expression;
    const unit = { kind: 'constructor', name: { text: '()', span }, args: [], written: [], span } as const;
    const name = this.freshName(file);
    const declaration = { ...equation(name, expression), parameters: [unit] };
    const { input, module } = this.checkWithIt<Typed>({ path: file.path, text }, (input) =>
      this.check(this.state, { input, declaration }),
    );
    const scheme = new Scope(module).schemeOf(name);
    const type = scheme && resolve(scheme.type);
    if (hasErrors(module.diagnostics) || !scheme || type?.kind !== 'function')
      return this.errors(module.diagnostics, input, module);
    return { scheme: { ...scheme, type: type.result }, module };
  }

  private showKind(text: string): Answer {
    // A synonym may not stand without its arguments in a declaration, so a plain name is looked up.
    const declared = this.scope.kindOf(text);
    if (declared) return { kind: 'text', text: `${text} :: ${printKind(declared)}\n` };
    const { file, synonym, diagnostics } = readKindQuery(this.inputFile(text).path, text);
    if (!synonym) return this.errors(diagnostics, file);
    const module = this.check(this.state, { input: file, declaration: synonym });
    const kind = kindOfQuery(module);
    if (!kind || hasErrors(module.diagnostics)) return this.errors(module.diagnostics, file, module);
    return { kind: 'text', text: `${text} :: ${printKind(kind)}\n` };
  }

  /** A module need not be imported, and is not afterwards. */
  private browse(name: string): Answer {
    if (name === '') return listing(this.scope.browse(), 'This session');
    if (this.scope.hasModule(name)) return listing(this.scope.browse(name), name);
    if (!isModuleName(name)) return complaint(`${name} is not the name of a module, as Data.List is.`);
    const entry = this.inputFile(`use ${name}`);
    const module = this.check({ ...this.state, entries: [...this.state.entries, entry] });
    const { diagnostics } = reportOn([module]);
    if (hasErrors(diagnostics)) return this.errors(diagnostics, entry, module);
    return listing(new Scope(module).browse(name), name);
  }

  private showName(name: string, paragraphs: readonly string[]): Answer {
    if (paragraphs.length > 0) return { kind: 'text', text: `${paragraphs.join('\n\n')}\n` };
    if (name === IT && this.state.result) return this.showType(name);
    const [near] = nearNames(name, this.scope.spellings);
    return complaint(`nothing named ${name} is in scope.${near ? ` Did you mean ${near}?` : ''}`);
  }

  private freshName(input: Source): string {
    return unusedName([input, this.state.file ?? NO_FILE, ...this.state.entries].map(({ text }) => text));
  }

  /** Checks an input, and again if it turns out to use `it` for the last result. */
  private checkWithIt<Input extends Typed>(
    input: Input,
    check: (input: Input) => CheckedModule,
  ): Checked<Input> {
    const module = check(input);
    const { result } = this.state;
    const known = input.usesOfIt ?? [];
    const starts = unknownIts(input, module).filter((start) => !known.some((use) => use.start === start));
    if (!result || starts.length === 0) return { input, module };
    return this.checkWithIt(
      { ...input, usesOfIt: [...known, ...starts.map((start) => ({ start, result }))] },
      check,
    );
  }

  private check({ file = NO_FILE, entries }: SessionState, added?: Addition): CheckedModule {
    const extend = (loaded: Module): Module => {
      const module = merged(loaded, entries.map(parseEntry));
      const declarations = [...module.declarations];
      if (added) declarations.push(withResultsNamed(added.declaration, added.input));
      const results = resultsFor(declarations, added ? [...entries, added.input] : entries);
      return { ...module, declarations: [...results, ...declarations] };
    };
    const source = new SourceFile(file.path, file.text);
    return this.options.workspace.check(source, {
      extend,
      entry: added?.entry ? { name: added.entry, showsResult: true } : undefined,
    });
  }

  private sources(input: Source, module?: CheckedModule): SourceLookup {
    const typed = new Map(
      withResults([...this.state.entries, input]).map(({ path, text }) => [path, new SourceFile(path, text)]),
    );
    const loaded = module && sourcesOf([module]);
    return (path) => typed.get(path) ?? loaded?.(path);
  }

  /** Earlier inputs are checked again with each new one, and their warnings have been shown. */
  private warningsIn(input: Source, module: CheckedModule): Report {
    const diagnostics = module.diagnostics.filter(({ span }) => span?.file === input.path);
    return { diagnostics, sources: this.sources(input, module) };
  }

  private errors(diagnostics: readonly Diagnostic[], input: Typed, module?: CheckedModule): Answer {
    const results = new Set(
      withResults([input])
        .slice(1)
        .map(({ path }) => path),
    );
    const errors = diagnostics
      .filter(({ severity }) => severity === 'error')
      .map((each) =>
        each.span && results.has(each.span.file) ? withNote(each, '`it` stands for this expression.') : each,
      );
    return { kind: 'errors', report: { diagnostics: errors, sources: this.sources(input, module) } };
  }
}

function withNote(diagnostic: Diagnostic, note: string): Diagnostic {
  return { ...diagnostic, notes: [...(diagnostic.notes ?? []), note] };
}

function listing(declarations: readonly string[], owner: string): Answer {
  return { kind: 'text', text: `${declarations.join('\n') || `${owner} defines nothing.`}\n` };
}

function complaint(message: string): Answer {
  return { kind: 'complaint', message };
}
