/**
 * What the page can ask of the compiler's worker. Each is a function of one argument, and both the argument and the
 * answer are plain data. A question carries the program's text, so a new worker can answer it as well as the old.
 */
import { bindingsPicture } from '../bindings/request.js';
import { buildProgram } from './build.js';
import { complete, fixesAt, format, hover, tokensIn } from './editing.js';
import { dumpPhase } from './phases.js';
import { problemsIn } from './problems.js';

export const REQUESTS = {
  problems: problemsIn,
  tokens: tokensIn,
  hover,
  complete,
  fixes: fixesAt,
  format,
  dump: dumpPhase,
  build: buildProgram,
  bindings: bindingsPicture,
};
