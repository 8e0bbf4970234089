/** Programs with one mistake in their types. Some mistakes do no harm, so a mutant may still be well typed. */
import fc from 'fast-check';
import type { Choices } from './choices.js';

export const steeringNumbers = fc.array(fc.nat(999), { maxLength: 600, size: 'max' });

type GeneratorClass<Generator> = new (numbers: readonly number[], mistakeAt?: number) => Generator;

/** The program is grown twice: once to count the places where it could go wrong, and once to do so at one. */
export function mutants<Generator extends Choices, Program>(
  generatorClass: GeneratorClass<Generator>,
  grow: (generator: Generator) => Program,
) {
  return fc.tuple(steeringNumbers, fc.noBias(fc.nat())).map(([numbers, place]) => {
    const original = new generatorClass(numbers);
    grow(original);
    return grow(new generatorClass(numbers, place % Math.max(original.chances, 1)));
  });
}
