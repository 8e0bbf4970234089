/** `timber run` and `timber eval`. */
import { compileExpression } from '../../driver/expression.js';
import { compileProgram, type Compilation } from '../../driver/program.js';
import { NodeHost } from '../../eval/hosts/node.js';
import { run } from '../../eval/run.js';
import { ExitStatus } from '../exit-status.js';
import { diskWorkspace, readSource } from '../files.js';
import type { EvalRequest, RunRequest } from '../request.js';
import { writeDiagnostics } from '../terminal.js';

export function runCommand({ file, mode, includes }: RunRequest): Promise<number> {
  const root = diskWorkspace(includes).check(readSource(file), { entry: {} });
  return execute(compileProgram(root, { mode }));
}

export function evalCommand({ expression, file, mode, includes }: EvalRequest): Promise<number> {
  const scope = file === undefined ? undefined : readSource(file);
  return execute(compileExpression(diskWorkspace(includes), expression, scope, { mode }));
}

async function execute({ javascript, diagnostics, sources }: Compilation): Promise<number> {
  if (javascript === undefined) {
    writeDiagnostics({ diagnostics: diagnostics.filter(({ severity }) => severity === 'error'), sources });
    return ExitStatus.compileErrors;
  }
  const { status, failure } = await run(javascript, new NodeHost());
  if (failure) writeDiagnostics({ diagnostics: [failure], sources });
  return status;
}
