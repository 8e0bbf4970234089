/** The primitives whose results a trial knows. */
import { FALSE, TRUE } from '../build.js';
import { onNumbers, type Fold } from '../folding.js';
import { PRIMITIVES, type PrimitiveName } from '../primitives.js';
import type { Primitive } from '../tree.js';
import { data, textOf, type Value } from './values.js';

/** The optimiser does not fold these, because they can fail. */
const DIVISIONS: Partial<Record<PrimitiveName, Fold>> = {
  primIntDiv: onNumbers((a, b) => (a / b) | 0),
  primIntMod: onNumbers((a, b) => (a % b) | 0),
};

/** `operands` are those that the primitive looks into. */
export function resultOf({ name, args }: Primitive, operands: readonly Value[]): Value | undefined {
  const [first, second] = operands;
  if (first?.kind === 'struct') {
    if (name === 'primHasField' && args[1].kind === 'string') return truth(first.fields.has(args[1].value));
    if (name === 'primWithField' && second.kind === 'struct')
      return { kind: 'struct', fields: new Map([...first.fields, ...second.fields]) };
  }
  const literals = operands.flatMap((operand) => (operand.kind === 'literal' ? [operand.value] : []));
  if (literals.length < args.length) return undefined;
  if (name === 'primShowInt' || name === 'primShowInteger') return textOf(String(literals[0]));
  const result = (PRIMITIVES[name].fold ?? (literals[1] === 0 ? undefined : DIVISIONS[name]))?.(literals);
  if (result === undefined) return undefined;
  if (typeof result === 'boolean') return truth(result);
  return { kind: 'literal', value: typeof result === 'bigint' ? String(result) : result };
}

function truth(holds: boolean): Value {
  return data(holds ? TRUE.id : FALSE.id);
}
