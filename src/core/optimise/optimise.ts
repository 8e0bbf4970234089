/** The optimiser: passes from core to core. None changes a program's output or the failure that it reports. */
import { NameSupply } from '../names.js';
import type { Mode, Program } from '../tree.js';
import { raiseArity } from './arity.js';
import { bundleCaptures } from './bundles.js';
import { cutChains } from './chains.js';
import { moveConstants } from './constants.js';
import { fuseLists } from './fuse.js';
import { inline } from './inline.js';
import { liftLambdas } from './lift.js';
import { mergeMutualLoops } from './mutual-loops.js';
import { prune } from './prune.js';
import { sinkBindings } from './sink.js';
import { specialise } from './specialise.js';
import { evaluateEarly } from './strictness.js';

type Pass = (program: Program, names: NameSupply) => Program;

const SIMPLIFYING: readonly Pass[] = [inline, prune, liftLambdas, prune, raiseArity, fuseLists];

const PASSES: Record<Mode, readonly Pass[]> = {
  strict: [specialise, ...SIMPLIFYING, bundleCaptures, mergeMutualLoops],
  lazy: [
    specialise,
    moveConstants,
    ...SIMPLIFYING,
    sinkBindings,
    cutChains,
    bundleCaptures,
    evaluateEarly,
    mergeMutualLoops,
  ],
};

export function optimise(program: Program): Program {
  const names = new NameSupply('o');
  return PASSES[program.mode].reduce((current, pass) => pass(current, names), program);
}
