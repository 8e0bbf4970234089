/** The types of the package's main export. They mention nothing else, so that they can be published alone. */

/** Where source files are read from. */
export interface Host {
  /** Nothing if there is no such file. Bytes are decoded as the command decodes them. */
  read(path: string): string | Uint8Array | undefined;
}

export interface CheckOptions {
  /** The disk, unless another is given. */
  readonly host?: Host;
  /** Folders in which to look for modules, after the program's own. */
  readonly includes?: readonly string[];
  /** Also warn of unused and shadowed names, and unused imports. */
  readonly lint?: boolean;
}

export interface ProgramOptions extends Omit<CheckOptions, 'lint'> {
  /** Evaluate in timberc's order, not lazily. */
  readonly strict?: boolean;
  /** The entry point, if it is neither `root` nor `main`. */
  readonly root?: string;
  /** Let the clock jump to the next message instead of waiting for it. */
  readonly virtualTime?: boolean;
}

export interface CompileOptions extends ProgramOptions {
  /** Make an ES module that exports the public values, as `timber build --library` does. */
  readonly library?: boolean;
  /** Where the JavaScript will be saved, since it finds foreign files from there. By default, beside the source. */
  readonly output?: string;
}

export interface RunOptions extends ProgramOptions {
  readonly args?: readonly string[];
  /** All of standard input. */
  readonly input?: string | Uint8Array;
  /** The files that the program can open, by path. It sees neither the disk nor the network. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** What `getEnv` finds. The program does not see the caller's environment. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Stops the program. `run` then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** What `timber check --format json` prints, and the text that `timber check` prints. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly notes: readonly string[];
  readonly file?: string;
  /** Lines and columns count from 1, and the end is exclusive. */
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly text: string;
}

export interface CheckResult {
  /** Whether there is no error. There may still be warnings. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export interface CompileResult extends CheckResult {
  /** What `timber build` writes. Absent if there are errors. */
  readonly javascript?: string;
  /** For a library: the text of its `.d.mts` file. */
  readonly declarations?: string;
  /** For a library: the public values whose types cannot cross to JavaScript. */
  readonly leftOut?: readonly { readonly name: string; readonly type: string; readonly reason: string }[];
}

export interface RunResult {
  /** The exit status that `timber run` would give. */
  readonly status: number;
  /** A byte that is not UTF-8 appears as the code unit 0xDC00 plus that byte. */
  readonly output: string;
  /** What the program wrote to standard error. Absent if that is nothing. */
  readonly errorOutput?: string;
  /** What the files that it wrote hold in the end, by path. Absent if there are none. */
  readonly written?: Readonly<Record<string, Uint8Array>>;
  /** The compile errors, or the failure that ended the program. */
  readonly diagnostics: readonly Diagnostic[];
}
