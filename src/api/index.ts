/** The package's main export. Mistakes in a program are results; only an unreadable root file throws. */
import { ExitStatus } from '../platform/exit-status.js';
import { DISK } from '../platform/files.js';
import { foreignPaths, relativeTo } from '../platform/foreign-paths.js';
import { assembleLibrary } from '../platform/library/assemble.js';
import { declarationsOf } from '../platform/library/declarations.js';
import { assemble } from '../platform/standalone/assemble.js';
import { hasErrors } from '../diagnostics/diagnostic.js';
import { toJson } from '../diagnostics/render-json.js';
import { renderText } from '../diagnostics/render-text.js';
import type { FileHost } from '../driver/file-host.js';
import type { CheckedModule } from '../driver/module.js';
import { compileLibrary, compileProgram, type Built, type Compilation } from '../driver/program.js';
import { reportOn, type Report } from '../driver/report.js';
import { Workspace, type RootOptions } from '../driver/workspace.js';
import type { ForeignPath } from '../eval/hosts/node-foreign.js';
import { decodeSource } from '../source/decode.js';
import { SourceFile } from '../source/source-file.js';
import { normalPath } from '../support/paths.js';
import { runApart } from './thread.js';
import type {
  CheckOptions,
  CheckResult,
  CompileOptions,
  CompileResult,
  Host,
  ProgramOptions,
  RunOptions,
  RunResult,
} from './types.js';

export type * from './types.js';

/** A host whose files are these, by path. `./Main.t` and `Main.t` are the same file. */
export function memoryHost(files: Readonly<Record<string, string | Uint8Array>>): Host {
  // The keys are looked at on each read, since the caller may go on changing them.
  const keyFor = (path: string): string | undefined => {
    if (Object.hasOwn(files, path)) return path;
    const wanted = normalPath(path);
    return Object.hasOwn(files, wanted)
      ? wanted
      : Object.keys(files).find((key) => normalPath(key) === wanted);
  };
  return {
    read(path) {
      const key = keyFor(path);
      return key === undefined ? undefined : files[key];
    },
  };
}

/** Finds the errors and warnings in a module and in all that it imports. */
export function check(path: string, options: CheckOptions = {}): CheckResult {
  return published(reportOn([load(path, options)], options));
}

/** Makes a program into one JavaScript file that plain `node` runs, or a module into a library. */
export function compile(path: string, options: CompileOptions = {}): CompileResult {
  if (options.library) return compileAsLibrary(path, options);
  const { built, ...report } = compileRoot(path, options);
  const { virtualTime } = options;
  const javascript =
    built && assemble(built, report.sources, { virtualTime, foreign: foreignFiles(built, path, options) });
  return { ...published(report), javascript };
}

function compileAsLibrary(path: string, options: CompileOptions): CompileResult {
  const { built, ...report } = compileLibrary(load(path, options), {
    mode: options.strict ? 'strict' : 'lazy',
  });
  if (!built) return published(report);
  return {
    ...published(report),
    javascript: assembleLibrary(built, built.exported, report.sources, foreignFiles(built, path, options)),
    declarations: declarationsOf(built.exported),
    leftOut: built.leftOut,
  };
}

function foreignFiles(built: Built, path: string, { host, output = path }: CompileOptions): ForeignPath[] {
  return relativeTo(output, foreignPaths(built, host && ((file) => host.read(file) !== undefined)));
}

/** Runs a program on a thread of its own, with its input, output and files in memory. */
export async function run(path: string, options: RunOptions = {}): Promise<RunResult> {
  const { built, ...report } = compileRoot(path, options);
  if (!built) {
    const errors = published(report).diagnostics.filter(({ severity }) => severity === 'error');
    return { status: ExitStatus.compileErrors, output: '', diagnostics: errors };
  }
  const { args = [], input, files, env, virtualTime, signal } = options;
  const { javascript, runtimeNames } = built;
  const job = { code: { javascript, runtimeNames }, argv: [path, ...args], input, files, env, virtualTime };
  const { failure, ...result } = await runApart(job, signal);
  const { diagnostics } = published({ diagnostics: failure ? [failure] : [], sources: report.sources });
  return { ...result, diagnostics };
}

function compileRoot(path: string, options: ProgramOptions): Compilation {
  const { root: entry, strict } = options;
  return compileProgram(load(path, options, { entry: { name: entry } }), {
    mode: strict ? 'strict' : 'lazy',
    entry,
  });
}

function load(path: string, { host, includes }: CheckOptions, root?: RootOptions): CheckedModule {
  const files = host ? filesOf(host) : DISK;
  const file = files.read(path);
  if (!file) throw new Error(`cannot read ${path}: there is no such file`);
  return new Workspace({ files, includes, warnings: true }).check(file, root);
}

function filesOf(host: Host): FileHost {
  return {
    identify: normalPath,
    read(path) {
      const content = host.read(path);
      if (content === undefined) return undefined;
      return new SourceFile(path, typeof content === 'string' ? content : decodeSource(content));
    },
  };
}

function published({ diagnostics, sources }: Report): CheckResult {
  return {
    ok: !hasErrors(diagnostics),
    diagnostics: diagnostics.map((each) => ({ ...toJson(each, sources), text: renderText(each, sources) })),
  };
}
