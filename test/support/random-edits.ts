/** Edits such as a person makes while typing. Some break a program, and some leave it correct. */
import fc from 'fast-check';

const TOKEN = /[\w']+|"[^"\n]*"|[^\s\w]/g;
const NAME = /\b[a-z][\w']*/g;
const NUMBER = /\b\d+\b/g;
const BODY = / (=|->) (?=\S)/g;
const LINE = /^.+\n/gm;

const SNIPPETS = [
  '(',
  ')',
  '"',
  '_',
  '{-',
  '-}',
  '--',
  ';',
  '\n',
  '\n\n',
  '\n  ',
  ' where ',
  ' case ',
  ' of ',
  ' let ',
  ' = ',
  ' do ',
  '!',
  '1.5',
  '"s"',
  ' True ',
  '[]',
];

/** Each gives what to look for, and what to put in the place of one match. `pick` chooses among things. */
const EDITS = [
  () => [TOKEN, () => ''],
  (pick) => [TOKEN, (token) => pick(SNIPPETS) + token],
  (pick) => [TOKEN, () => pick(SNIPPETS)],
  (pick, text) => [NAME, () => pick(text.match(NAME) ?? ['x'])],
  () => [NAME, (name) => `${name}x`],
  (pick) => [NUMBER, () => pick(['0', '12345', '1.5', '99999999999', 'undefined'])],
  () => [BODY, (sign) => `${sign}id $ `],
  () => [BODY, (sign) => `${sign}let unused = 1 in `],
  () => [BODY, (sign) => `${sign}const undefined $ `],
  (pick, text) => [BODY, (sign) => `${sign}flip const ${pick(text.match(/^[a-z][\w']*/gm) ?? ['x'])} $ `],
  () => [LINE, () => ''],
  () => [LINE, (line) => line + line],
  () => [LINE, (line) => `${line}  -- a remark\n`],
  () => [LINE, (line) => line.trimStart()],
  () => [/^[a-z][\w']* +::.*\n/gm, () => ''],
  () => [/(?<= = )[^\n]+/g, () => 'undefined'],
];

const anyNumber = fc.noBias(fc.nat());

const randomEdit = fc
  .tuple(anyNumber, anyNumber, anyNumber, anyNumber)
  .map(([kind, place, choice, undo]) => ({
    place,
    undoesErrors: undo % 4 > 0,
    apply(text) {
      const [pattern, replace] = EDITS[kind % EDITS.length]((things) => things[choice % things.length], text);
      const matches = [...text.matchAll(pattern)];
      if (matches.length === 0) return text;
      const { 0: found, index } = matches[place % matches.length];
      return text.slice(0, index) + replace(found) + text.slice(index + found.length);
    },
  }));

export const randomEdits = fc.array(randomEdit, { minLength: 8, maxLength: 8 });
