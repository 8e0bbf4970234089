/** The one way in which tests feed source text to the compiler. */
import type { CoreObserver } from '../../src/core/optimise/optimise.js';
import { renderText } from '../../src/diagnostics/render-text.js';
import { compileExpression } from '../../src/driver/expression.js';
import { memoryFiles } from '../../src/driver/file-host.js';
import { compileProgram, type Compilation } from '../../src/driver/program.js';
import { reportOn } from '../../src/driver/report.js';
import { Workspace } from '../../src/driver/workspace.js';
import { MemoryHost } from '../../src/eval/hosts/memory.js';
import { run as runJavaScript } from '../../src/eval/run.js';
import type { ForeignCode } from '../../src/eval/runtime/host.js';
import { SourceFile } from '../../src/source/source-file.js';
import { checkScopes } from './core-scopes.js';

export const MODES = ['lazy', 'strict'] as const;

export interface Options {
  path?: string;
  /** The other files, by path. */
  files?: Record<string, string>;
  lint?: boolean;
  optimised?: boolean;
  smallStack?: boolean;
  observeCore?: CoreObserver;
  mode?: (typeof MODES)[number];
  args?: string[];
  /** All of standard input. */
  input?: string;
  /** The exports of `Main.extern.mjs`. The program does not wait for their timers. */
  foreign?: Record<string, unknown>;
}

function render({ diagnostics, sources }): string {
  return diagnostics.map((diagnostic) => renderText(diagnostic, sources)).join('\n');
}

/** What `timber check` finds: as data, as codes, and as the text that a user reads. */
export function check(source: string, { path = 'Main.t', files = {}, lint }: Options = {}) {
  const module = new Workspace({ files: memoryFiles(files), warnings: true }).check(
    new SourceFile(path, source),
  );
  const report = reportOn([module], { lint });
  return { ...report, module, codes: report.diagnostics.map(({ code }) => code), text: render(report) };
}

export function compile(
  source: string,
  { path = 'Main.t', mode = 'lazy', files = {}, optimised, smallStack, observeCore }: Options = {},
) {
  return compileProgram(
    new Workspace({ files: memoryFiles(files) }).check(new SourceFile(path, source), { entry: {} }),
    {
      mode,
      optimised,
      smallStack,
      observeCore(step, program) {
        checkScopes(step, program);
        observeCore?.(step, program);
      },
    },
  );
}

/** What `timber run --virtual-time` gives. `code` is that of the first error. */
export function run(source: string, options: Options = {}) {
  return execute(compile(source, options), options);
}

/** What `timber eval` gives, in the scope of `source` if there is one. */
export function evaluate(
  expression: string,
  source?: string,
  { path = 'Main.t', mode = 'lazy', files = {} }: Options = {},
) {
  const scope = source === undefined ? undefined : new SourceFile(path, source);
  return execute(
    compileExpression(new Workspace({ files: memoryFiles(files) }), expression, scope, {
      mode,
      observeCore: checkScopes,
    }),
  );
}

export async function execute(
  { built, diagnostics, sources }: Compilation,
  { path = 'Main.t', args = [], input, foreign }: Options = {},
) {
  const host = new MemoryHost({ argv: [path, ...args], input });
  if (foreign) Object.assign(host, { foreignCode: foreignCodeOf(foreign) });
  const ending = !built ? { status: 1 } : await runJavaScript(built, host, { virtualTime: true });
  const errors = 'failure' in ending && ending.failure ? [ending.failure] : diagnostics.filter(isError);
  const stderr = host.errorOutput + render({ diagnostics: errors, sources });
  return { status: ending.status, stdout: host.output, stderr, code: errors[0]?.code };
}

function foreignCodeOf(exports: Record<string, unknown>): ForeignCode {
  return {
    files: new Map([['Main', { path: 'Main.extern.mjs', exports }]]),
    onFailure() {},
    whenIdle(done) {
      const immediate = setImmediate(done);
      return () => clearImmediate(immediate);
    },
  };
}

function isError({ severity }): boolean {
  return severity === 'error';
}
