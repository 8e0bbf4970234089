/** The dump `js`: the JavaScript of the module's own definitions, indented. */
import { bindingsOf } from '../core/traverse.js';
import { emitSections } from '../eval/emit/program.js';
import type { OwnCode } from './own-code.js';
import { indented } from './text.js';

const STRING = /"(?:[^"\\]|\\.)*"/g;
const BREAKS = /[{}();]/g;
const WORD = /[\p{ID_Continue}$]+/gu;

/** In the order of the whole program: functions, constants, and the statements that run when it is loaded. */
export function printJavaScript({ program, definitions, hasEntry }: OwnCode): string[] {
  const values = definitions.flatMap(bindingsOf).map(({ value }) => value);
  const sources = new Set<object>([...definitions, ...values]);
  if (hasEntry) sources.add(program.entry);
  const { sections, constants } = emitSections(program);
  const own = sections.filter(({ source }) => sources.has(source));
  const functions = own.flatMap((section) => section.functions);
  const statements = own.flatMap((section) => section.statements);
  const paragraphs = [
    ...functions.map((text) => text.split('\n')),
    usedConstants(constants, [...functions, ...statements]),
    statements,
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => [...(index > 0 ? [''] : []), ...indentByBraces(lines.flatMap(splitLine))]);
}

/** Each declaration is `const NAME = …`, and mentions only earlier ones. */
function usedConstants(declarations: readonly string[], code: readonly string[]): string[] {
  const used = new Set(code.flatMap(wordsOf));
  const kept: string[] = [];
  for (const declaration of declarations.toReversed()) {
    const [, name, ...mentioned] = wordsOf(declaration);
    if (!used.has(name)) continue;
    kept.push(declaration);
    for (const word of mentioned) used.add(word);
  }
  return kept.reverse();
}

function wordsOf(code: string): string[] {
  return code.replace(STRING, '').match(WORD) ?? [];
}

/**
 * The emitter may put several statements on a line, or open several blocks. This gives each a line of its own, but
 * leaves whole what the line both opens and closes, such as `if (a) { b; c; }`.
 */
function splitLine(line: string): string[] {
  const code = line.replace(STRING, (text) => ' '.repeat(text.length));
  const cuts: number[] = [];
  // For each open bracket, how many cuts came before it.
  const open: number[] = [];
  for (const { 0: mark, index } of code.matchAll(BREAKS)) {
    if (mark === '{' || mark === '(') open.push(cuts.length);
    if ((mark === '}' || mark === ')') && open.length > 0) {
      cuts.length = open.pop()!;
      continue;
    }
    if (mark === '}') cuts.push(index);
    if (!code.startsWith(' else', index + 1)) cuts.push(index + 1);
  }
  return [0, ...cuts].map((start, at) => line.slice(start, cuts[at]).trim()).filter((part) => part !== '');
}

function indentByBraces(lines: readonly string[]): string[] {
  let depth = 0;
  return lines.map((line) => {
    if (line.startsWith('}')) depth--;
    return indented(line, line.endsWith('{') ? depth++ : depth);
  });
}
