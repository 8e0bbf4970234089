/** `timber run` and `timber eval`. */
import { compileExpression } from '../../driver/expression.js';
import { compileProgram, type Compilation } from '../../driver/program.js';
import { NodeHost } from '../../eval/hosts/node.js';
import { run, type RunOptions } from '../../eval/run.js';
import { ExitStatus } from '../exit-status.js';
import { diskWorkspace, readSource } from '../files.js';
import type { EvalRequest, RunRequest } from '../request.js';
import { writeDiagnostics } from '../terminal.js';

export function runCommand(request: RunRequest): Promise<number> {
  const { file, mode, includes, root: entry, virtualTime, args, listen } = request;
  const root = diskWorkspace(includes).check(readSource(file), { entry: { name: entry } });
  const host = new NodeHost({ argv: [file, ...args], listenAddress: listen });
  return execute(compileProgram(root, { mode, entry }), host, { virtualTime });
}

export function evalCommand({ expression, file, mode, includes }: EvalRequest): Promise<number> {
  const scope = file === undefined ? undefined : readSource(file);
  return execute(compileExpression(diskWorkspace(includes), expression, scope, { mode }), new NodeHost());
}

async function execute(
  { javascript, diagnostics, sources }: Compilation,
  host: NodeHost,
  options: RunOptions = {},
): Promise<number> {
  if (javascript === undefined) {
    writeDiagnostics({ diagnostics: diagnostics.filter(({ severity }) => severity === 'error'), sources });
    return ExitStatus.compileErrors;
  }
  const { status, failure } = await run(javascript, host, options);
  await host.finish();
  if (failure) writeDiagnostics({ diagnostics: [failure], sources });
  return status;
}
