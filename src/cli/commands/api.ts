/** `timber api`. */
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { describeApi } from '../../driver/api.js';
import { reportOn } from '../../driver/report.js';
import { ExitStatus } from '../../platform/exit-status.js';
import { diskWorkspace, readSource } from '../../platform/files.js';
import type { ApiRequest } from '../request.js';
import { writeOutput } from '../../platform/terminal.js';
import { rejected } from './compile.js';

export function apiCommand({ file, includes }: ApiRequest): number {
  const module = diskWorkspace(includes).check(readSource(file));
  const report = reportOn([module]);
  if (hasErrors(report.diagnostics)) return rejected(report);
  writeOutput(describeApi(module));
  return ExitStatus.success;
}
