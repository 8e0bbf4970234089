/** `timber run` and `timber eval`. */
import { compileExpression } from '../../driver/expression.js';
import { traceablePlaces, type Compilation } from '../../driver/program.js';
import { withForeignFiles } from '../../eval/hosts/node-foreign.js';
import { NodeHost } from '../../eval/hosts/node.js';
import { run, type RunOptions } from '../../eval/run.js';
import { announce } from '../../platform/deep-thread.js';
import { diskWorkspace, readSource } from '../../platform/files.js';
import { foreignPaths } from '../../platform/foreign-paths.js';
import type { EvalRequest, RunRequest } from '../request.js';
import { writeOutcome } from '../../platform/terminal.js';
import { offerTrace } from '../../platform/trace-offer.js';
import { compileFile, rejected, warnBeforeRun } from './compile.js';

export async function runCommand(request: RunRequest): Promise<number> {
  const { file, args, listen, virtualTime } = request;
  const host = await NodeHost.prepare({ argv: [file, ...args], listenAddress: listen });
  return execute(compileFile(request), host, { virtualTime, offersTrace: true });
}

export function evalCommand({ expression, file, mode, includes }: EvalRequest): Promise<number> {
  const scope = file === undefined ? undefined : readSource(file);
  return execute(compileExpression(diskWorkspace(includes), expression, scope, { mode }), new NodeHost());
}

async function execute(
  compilation: Compilation,
  host: NodeHost,
  options: RunOptions & { offersTrace?: boolean } = {},
): Promise<number> {
  const { built } = compilation;
  if (!built) return rejected(compilation);
  warnBeforeRun(compilation);
  announce({ kind: 'running', isStrict: built.program.mode === 'strict' });
  const outcome = await withForeignFiles(foreignPaths(built), host, () => run(built, host, options));
  await host.finish();
  const places = options.offersTrace && outcome.failure ? traceablePlaces(built) : [];
  return writeOutcome(offerTrace(outcome, places), compilation.sources);
}
