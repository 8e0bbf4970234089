/** The wording of mistakes within a token. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { quote } from '../diagnostics/english.js';
import type { Span } from '../source/span.js';
import type { LexicalProblem } from './problems.js';

type MessageParts = Pick<Diagnostic, 'message' | 'label' | 'notes' | 'hint' | 'fixes'>;

export function describeLexical(problem: LexicalProblem): Diagnostic {
  return { severity: 'error', code: 'syntax-error', span: problem.span, ...partsOf(problem) };
}

function partsOf({ mistake, text, span }: LexicalProblem): MessageParts {
  switch (mistake) {
    case 'unclosed-comment':
      return {
        message: 'This comment is never closed.',
        label: 'it runs from here to the end of the file',
        hint: 'End it with `-}`. Comments nest, so each `{-` inside it needs a `-}` of its own.',
      };
    case 'unclosed-string':
      return {
        message: 'This string is never closed.',
        label: 'no closing quote',
        hint: 'End it with `"`. A quote inside a string is written `\\"`.',
        // After a backslash, the quote would be an escape.
        fixes: text.endsWith('\\')
          ? []
          : [{ title: 'Close the string', edits: [{ span: { ...span, start: span.end }, text: '"' }] }],
      };
    case 'unopened-string':
      return {
        message: 'This quote seems to end a string, but none has begun.',
        label: 'no opening quote',
        hint: 'Put a `"` where the text starts, or remove this one.',
      };
    case 'quoted-operator': {
      const name = text.slice(1, -1);
      return {
        message: `To stand between its arguments, ${quote(name)} takes back-quotes, not single quotes.`,
        hint: `Write it as in: x ${quote(name)} y`,
        fixes: [{ title: 'Use back-quotes', edits: [{ span, text: `\`${name}\`` }] }],
      };
    }
    case 'bad-escape':
      return /^\\(\d|[ox].)/.test(text)
        ? { message: `No character has the code ${quote(text)}.`, hint: 'The last one is `\\x10FFFF`.' }
        : {
            message: `${quote(text.trim())} is not an escape.`,
            notes: ['Escapes look like `\\n`, `\\t`, `\\"`, `\\65`, `\\x41`, `\\o101`, `\\^A` and `\\ESC`.'],
            hint: 'For a backslash itself, write `\\\\`.',
          };
    case 'not-one-character': {
      const string = `"${text.slice(1, -1).replace(/\\.|"/g, (piece) => (piece === '"' ? '\\"' : piece))}"`;
      return {
        message: `Single quotes hold exactly one character, but ${quote(text)} does not.`,
        hint: `A string takes double quotes: ${quote(string)}.`,
        fixes: [{ title: 'Use double quotes', edits: [{ span, text: string }] }],
      };
    }
    case 'leading-underscore':
      return {
        message: `A name cannot start with an underscore, as ${quote(text)} does.`,
        hint: 'Start it with a letter, or write `_` alone for a value that you do not need.',
      };
    case 'bad-qualified-name':
      return {
        message: `${quote(text)} starts a qualified name, but no name follows the dot.`,
        notes: ['A capitalised name with a dot right after it is always read as the name of a module.'],
        hint: text.endsWith('..')
          ? `For a range, put a space before the dots: ${quote(`${text.slice(0, -2)} ..`)}.`
          : 'Write a name straight after the dot, as in `Data.Map.insert`, or remove the dot.',
      };
    case 'stray-character':
      return strayCharacter(text, span);
  }
}

/** Characters that documents put in place of plain ones: each with its name and what it replaced. */
const LOOKALIKES: readonly (readonly [characters: string, name: string, plain: string])[] = [
  ['“”„', 'curly quote', '"'],
  ['‘’', 'curly quote', "'"],
  ['´', 'acute accent', "'"],
  ['–', 'en dash', '-'],
  ['—', 'em dash', '--'],
  ['−', 'minus sign', '-'],
  ['‐‑', 'typographic hyphen', '-'],
  ['…', 'ellipsis', '..'],
  ['→', 'arrow', '->'],
  ['←', 'arrow', '<-'],
  ['∷', 'double colon', '::'],
  ['≤', 'sign', '<='],
  ['≥', 'sign', '>='],
  ['≠', 'sign', '/='],
  ['×', 'multiplication sign', '*'],
  ['∘', 'ring operator', '@'],
];

function strayCharacter(text: string, span: Span): MessageParts {
  const [character] = text;
  if (character === "'") {
    return {
      message: 'This character literal is never closed.',
      hint: "A character is written `'a'`, a quote `'\\''` and a backslash `'\\\\'`.",
    };
  }
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  const lookalike = LOOKALIKES.find(([characters]) => characters.includes(character));
  if (!lookalike) {
    const shown = /\p{C}|\p{M}/u.test(character)
      ? `invisible character ${code}`
      : `character ${quote(character)} (${code})`;
    return { message: `The ${shown} can stand only in a string or a comment.`, hint: 'Remove it.' };
  }
  const [, name, plain] = lookalike;
  const replacement = text.length > 1 ? plain + text.slice(1, -1) + plain : plain;
  return {
    message: `The ${name} ${quote(character)} (${code}) is not part of Timber.`,
    notes: ['Such characters often come with text that is pasted from a document.'],
    hint: `Write ${quote(replacement)} instead.`,
    fixes: [{ title: `Replace with ${replacement}`, edits: [{ span, text: replacement }] }],
  };
}
