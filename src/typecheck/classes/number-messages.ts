/** Messages for a number of the wrong kind, and the conversion that would mend it. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { nameOf } from '../../resolve/symbols.js';
import type { NamedType } from '../types.js';
import { FRACTIONAL, kindOfNumber, WHOLE, type NumberKind } from './number-classes.js';
import type { Wanted } from './wanted.js';

export function typesOfKind({ usual, wide }: NumberKind): string {
  return `${quote(usual.id)} or ${quote(wide.id)}`;
}

/** How to turn one type of number into another. `operator` is the function that needs or gives the wrong one. */
export function conversionHint(found: NamedType, expected: NamedType, operator?: string): string | undefined {
  const [from, to] = [kindOfNumber(found), kindOfNumber(expected)];
  if (!from || !to || found.id === expected.id) return undefined;
  const [source, target] = [withArticle(found), withArticle(expected)];
  if (from === FRACTIONAL && to === WHOLE) {
    const rounding = `\`round\`, \`floor\`, \`ceiling\` and \`truncate\` make ${target} of ${source}.`;
    if (operator === '/')
      return `\`/\` is for ${typesOfKind(FRACTIONAL)}. To divide whole numbers, use \`div\`.`;
    return operator === 'div' ? `To divide fractional numbers, use \`/\`. ${rounding}` : rounding;
  }
  const conversion = from === WHOLE ? 'fromIntegral' : 'realToFrac';
  const advice = `A${source.slice(1)} is never converted by itself: ${quote(conversion)} makes ${target} of it.`;
  if (from === to) return advice;
  if (operator === '**') return `${advice} For a whole power, use \`^\`.`;
  return operator === '/' ? `${advice} To divide whole numbers, use \`div\`.` : advice;
}

/** For one number that has to be of both kinds. The message stands where `reported` arose. */
export function describeMixedNumber(
  whole: Wanted,
  fractional: Wanted,
  reported: Wanted,
): Omit<Diagnostic, 'severity' | 'span'> {
  const uses = [
    { use: whole, label: `this is for ${typesOfKind(WHOLE)}` },
    { use: fractional, label: `this is for ${typesOfKind(FRACTIONAL)}` },
  ];
  return {
    code: 'type-mismatch',
    message: `${quote(whole.origin.name)} needs a whole number here, but ${quote(fractional.origin.name)} needs the same number to be fractional.`,
    label: uses.find(({ use }) => use === reported)?.label ?? 'this has that type',
    related: uses
      .filter(({ use }) => use !== reported)
      .map(({ use, label }) => ({ span: use.origin.span, label })),
    hint: '`fromIntegral` makes a whole number fractional, and `round` or `floor` does the opposite.',
  };
}

function withArticle({ id }: NamedType): string {
  return `${id.startsWith('I') ? 'an' : 'a'} ${quote(nameOf(id))}`;
}
