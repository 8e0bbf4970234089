/** The optimiser: passes from core to core. None changes a program's output or the failure that it reports. */
import { NameSupply } from '../names.js';
import type { Mode, Program } from '../tree.js';
import { evaluateAccumulators } from './accumulators.js';
import { flattenAppends } from './appends.js';
import { raiseArity } from './arity.js';
import { bundleCaptures } from './bundles.js';
import { cutChains } from './chains.js';
import { moveConstants } from './constants.js';
import { directStyle } from './direct-style.js';
import { readEarly } from './early-reads.js';
import { fillArrays } from './fill-arrays.js';
import { splitAtWalks } from './continuations.js';
import { fuseLists } from './fuse.js';
import { inline } from './inline.js';
import { liftLambdas } from './lift.js';
import { mergeMutualLoops } from './mutual-loops.js';
import { prune } from './prune.js';
import { reuseConstructors } from './reuse.js';
import { selectParts } from './selectors.js';
import { shareTables } from './share-tables.js';
import { sinkBindings } from './sink.js';
import { specialise } from './specialise.js';
import { evaluateEarly } from './strictness.js';
import { tabulateArrays } from './tabulate.js';
import { answerInPlace } from './tail-resumptions.js';
import { unfoldAppends } from './unfold-appends.js';
import { unrollLists } from './unroll.js';
import { skipTextRuns } from './text-runs.js';

type Pass = (program: Program, names: NameSupply) => Program;

/** Each needs a before-and-after golden, in the folder of its name under test/passes. */
export const PASSES = {
  tabulateArrays,
  specialise,
  moveConstants,
  flattenAppends,
  inline,
  prune,
  liftLambdas,
  raiseArity,
  fuseLists,
  unrollLists,
  fillArrays,
  answerInPlace,
  directStyle,
  unfoldAppends,
  reuseConstructors,
  sinkBindings,
  cutChains,
  bundleCaptures,
  evaluateEarly,
  readEarly,
  skipTextRuns,
  mergeMutualLoops,
  evaluateAccumulators,
  selectParts,
  splitAtWalks,
  shareTables,
} satisfies Record<string, Pass>;

export type PassName = keyof typeof PASSES;

/** Is shown the program as linking leaves it, and then after each pass. */
export type CoreObserver = (step: 'link' | PassName, program: Program) => void;

const SIMPLIFYING: readonly PassName[] = [
  'inline',
  'prune',
  'liftLambdas',
  'prune',
  'raiseArity',
  'fuseLists',
  'unrollLists',
  'fillArrays',
  'answerInPlace',
  'directStyle',
  'unfoldAppends',
  'reuseConstructors',
];

const SCHEDULES: Record<Mode, readonly PassName[]> = {
  strict: [
    'specialise',
    'flattenAppends',
    ...SIMPLIFYING,
    'bundleCaptures',
    'skipTextRuns',
    'mergeMutualLoops',
    'shareTables',
  ],
  lazy: [
    'tabulateArrays',
    'specialise',
    'moveConstants',
    'flattenAppends',
    ...SIMPLIFYING,
    'sinkBindings',
    'cutChains',
    'bundleCaptures',
    'evaluateEarly',
    'readEarly',
    'skipTextRuns',
    'mergeMutualLoops',
    'evaluateAccumulators',
    'selectParts',
    'splitAtWalks',
    'shareTables',
  ],
};

export function optimise(linked: Program, observe?: CoreObserver): Program {
  const names = new NameSupply('o');
  let program = linked;
  for (const name of SCHEDULES[linked.mode]) {
    const pass: Pass = PASSES[name];
    program = pass(program, names);
    observe?.(name, program);
  }
  return program;
}
