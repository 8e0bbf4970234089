/**
 * A copy of a struct with some fields replaced. The struct may be of any subtype, and keeps that type's fields.
 * `{ ...p, $x: 1 }` says so, but V8 runs it many times slower than a literal that lists every property.
 * The whole program is known, so there is a literal for each type that the struct can have:
 *
 *     ("$name" in p ? { $name: p.$name, $x: c.$x, $y: p.$y } : { $x: c.$x, $y: p.$y })
 */
import type { Primitive } from '../../core/tree.js';
import { lookInto } from './expressions.js';
import type { Frame } from './frame.js';
import type { Operand } from './operand.js';

/** With more candidates than this, the code would grow too long. */
const MOST_LITERALS = 8;

export function updateStruct(frame: Frame, { args }: Primitive): Operand {
  const { data } = frame.unit;
  const [old, changes] = args.map((operand) => frame.atom(lookInto(frame, operand, 'object')).js);
  const changed = args[1].kind === 'struct' ? args[1].fields.map(({ selector }) => selector) : [];
  const candidates = changed.length > 0 ? data.structsWith(changed) : [];
  if (candidates.length === 0 || candidates.length > MOST_LITERALS)
    return frame.pure(`{ ...${old}, ...${changes} }`);

  const copy = (selectors: readonly string[]): string =>
    data.struct(
      selectors.map((selector) => ({
        selector,
        js: `${changed.includes(selector) ? changes : old}.${data.property(selector)}`,
      })),
    );
  const isOfType = (selectors: readonly string[]): string =>
    selectors
      .filter((selector) => !candidates.every((other) => other.includes(selector)))
      .map((selector) => `"${data.property(selector)}" in ${old}`)
      .join(' && ');
  // Larger types are tested first, since a subtype has the fields of its parents too.
  const [smallest, ...larger] = candidates.toSorted((a, b) => a.length - b.length);
  const js = larger.reduce((otherwise, selectors) => {
    const test = isOfType(selectors);
    return test ? `${test} ? ${copy(selectors)} : ${otherwise}` : otherwise;
  }, copy(smallest));
  return frame.pure(`(${js})`);
}
