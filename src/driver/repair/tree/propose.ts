/** Slips in expressions and signatures that lead to type errors. They are guessed from the resolved tree. */
import type { Code } from '../../../diagnostics/codes.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { CheckedModule } from '../../module.js';
import { errorsOf, type Candidate } from '../trials.js';
import * as calls from './calls.js';
import { describeRepair } from './describe.js';
import * as operators from './operators.js';
import type { PlacedError, Repair } from './repair.js';
import * as signatures from './signatures.js';
import { touches, type Suspect } from './suspect.js';

/** The likelier slip comes first. */
const SLIPS: readonly ((suspect: Suspect, error: PlacedError) => Iterable<Repair>)[] = [
  signatures.miscountedArrows,
  calls.argumentsInTuple,
  signatures.parametersInTuple,
  calls.indexInBrackets,
  calls.selectionFromArgument,
  calls.negativeArgument,
  calls.swappedArguments,
  calls.swappedComponents,
  calls.ungroupedCall,
  calls.ungroupedOperation,
  calls.tupleAsArguments,
  operators.plusOnText,
  calls.missingArgument,
  operators.listOperator,
  operators.unconvertedOperand,
  operators.unopenedMaybe,
  operators.missingJoin,
  operators.surplusBrackets,
  operators.unconvertedArgument,
  calls.surplusArgument,
  calls.unappliedFunction,
  operators.misusedNumber,
  signatures.outvotedSignature,
];

const REPAIRABLE = new Set<Code>(['type-mismatch', 'missing-instance', 'infinite-type']);

export function isRepairable(module: CheckedModule, error: Diagnostic): error is PlacedError {
  return (
    isPlaced(error) && REPAIRABLE.has(error.code) && !error.fixes && !module.earlyDiagnostics.includes(error)
  );
}

/** The repairs in `suspect` that might cure `error`. */
export function* repairsIn(suspect: Suspect, error: PlacedError): Generator<Candidate> {
  const nearby = errorsOf(suspect.module).filter(({ span }) => span && touches(suspect.binding, span));
  for (const slip of SLIPS) {
    for (const repair of slip(suspect, error)) {
      yield {
        edits: repair.edits,
        isBorneOutBy: (cured) =>
          cured.includes(error) &&
          // An error that is left nearby may be hiding a clash that the repair has caused.
          nearby.every((other) => cured.includes(other)) &&
          (!repair.needsSeveralErrors || (nearby.length > 0 && cured.length > nearby.length)),
        explain: (cured, repaired) => describeRepair(repair, suspect, cured.filter(isPlaced), repaired),
      };
    }
  }
}

function isPlaced(error: Diagnostic): error is PlacedError {
  return error.span !== undefined;
}
