/** Real declarations, written untidily: what the formatter's properties are tried on. */
import fc from 'fast-check';
import { lex } from '../../src/lexer/lex.js';
import type { Token } from '../../src/lexer/token.js';
import { parseModule } from '../../src/parser/parse.js';
import { SourceFile } from '../../src/source/source-file.js';
import { readText } from './corpus.js';

const LONGEST_SAMPLE = 1500;

export const fileOf = (text: string) => new SourceFile('Main.t', text);
export const parses = (text: string) => parseModule(fileOf(text)).diagnostics.length === 0;

/** The paragraphs of the files that start at the margin. Not every one parses on its own. */
export function paragraphsOf(paths: string[]): string[] {
  const paragraphs = paths.flatMap((path) => fileOf(readText(path)).text.split(/\n\n+(?=\S)/));
  return [...new Set(paragraphs)].filter((text) => text.length < LONGEST_SAMPLE).map((text) => `${text}\n`);
}

/** What can stand before a token. `toColumn` starts a new line, and puts the token back in its column. */
const INSERTIONS: Record<string, (label: string, toColumn: string) => string> = {
  line: (label, toColumn) => ` -- ${label}${toColumn}`,
  ownLine: (label, toColumn) => `${toColumn}-- ${label}${toColumn}`,
  atMargin: (label, toColumn) => `\n\n-- ${label}\n${toColumn}`,
  block: (label) => ` {- ${label} -} `,
  trailingBlock: (label, toColumn) => ` {- ${label} -}${toColumn}`,
  longBlock: (label, toColumn) => ` {- ${label}\n   {- nested -} -- more\n-}${toColumn}`,
  lineBreak: (_, toColumn) => toColumn,
  blankLines: (_, toColumn) => `\n\n${toColumn}`,
};

export const insertions = fc.array(
  fc.record({ place: fc.nat(), kind: fc.constantFrom(...Object.keys(INSERTIONS)) }),
  { minLength: 1, maxLength: 6 },
);

/** Puts comments and line breaks between tokens. One that would be a syntax error is left out. */
export function withInsertions(source: string, wanted: { place: number; kind: string }[]): string {
  return wanted.reduce((text, { place, kind }, count) => {
    const { tokens } = lex(fileOf(text));
    const { start, column } = tokens[place % tokens.length];
    const insertion = INSERTIONS[kind](`note ${count}`, `\n${' '.repeat(Math.max(column - 1, 0))}`);
    const changed = text.slice(0, start) + insertion + text.slice(start);
    return parses(changed) ? changed : text;
  }, source);
}

const CONTEXTUAL_WORD = /^(ability|as|deriving|extern|handle|infix[lr]?|match|pattern|send|mut)$/;

/** Each declaration on one line, with braces for its blocks, and with `padding` added to each variable. */
export function withBraces(source: string, padding: string): string {
  const file = fileOf(source);
  const lines: string[] = [];
  const spell = (token: Token): string => {
    if (token.type === 'open') return ' { ';
    if (token.type === 'close') return ' } ';
    if (token.type === ';') return ' ; ';
    if (token.text === '') return '';
    const gap = /[\s}]/.test(file.text[token.start - 1] ?? '') ? ' ' : '';
    const isVariable = token.type === 'varid' && !CONTEXTUAL_WORD.test(token.text);
    return gap + file.text.slice(token.start, token.end) + (isVariable ? padding : '');
  };
  parseModule(file, { onAccepted: (tokens) => lines.push(tokens.map(spell).join('').trim()) });
  return `${lines.join('\n')}\n`;
}
