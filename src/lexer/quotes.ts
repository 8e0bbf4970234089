/** Finds what was meant by quotes that do not pair up, or that are of the wrong kind. */
import type { SourceFile } from '../source/source-file.js';
import type { LexicalProblem } from './problems.js';
import { closesBracket, endsAtom, opensBracket, startsAtom, type Token } from './token.js';

/** Library functions that are usually written between their arguments. */
const USUALLY_INFIX = new Set([
  'mod',
  'div',
  'rem',
  'quot',
  'elem',
  'notElem',
  'min',
  'max',
  'on',
  'seq',
  'isPrefixOf',
  'isSuffixOf',
  'isInfixOf',
]);

/** Reads each problem with quotes again, in the light of the tokens around it. */
export function reviewQuotes(
  file: SourceFile,
  tokens: readonly Token[],
  problems: readonly LexicalProblem[],
): readonly LexicalProblem[] {
  if (problems.length === 0) return problems;
  const indices = new Map(tokens.map(({ start }, at) => [start, at]));
  const defined = new Set(
    tokens.filter(({ type, startsLine }) => type === 'varid' && startsLine).map(({ text }) => text),
  );
  const reviewed: LexicalProblem[] = [];
  for (const problem of problems) {
    const at = indices.get(problem.span.start)!;
    if (problem.mistake === 'unclosed-string') {
      const culprit = unpairedQuote(file, lineUpTo(tokens, at), problem);
      // From there on, the line was read inside out.
      while (reviewed.length > 0 && reviewed[reviewed.length - 1].span.start >= culprit.span.start)
        reviewed.pop();
      reviewed.push(culprit);
    } else if (problem.mistake === 'not-one-character' && isOperator(tokens, at, defined)) {
      reviewed.push({ ...problem, mistake: 'quoted-operator' });
    } else reviewed.push(problem);
  }
  return reviewed;
}

function lineUpTo(tokens: readonly Token[], last: number): readonly Token[] {
  let first = last;
  while (first > 0 && !tokens[first].startsLine) first--;
  return tokens.slice(first, last + 1);
}

function isOperator(tokens: readonly Token[], at: number, defined: ReadonlySet<string>): boolean {
  const [before, after] = [tokens[at - 1], tokens[at + 1]];
  const name = tokens[at].text.slice(1, -1);
  const hasOperand =
    before?.type === '(' || (before && endsAtom(before) && startsAtom(after) && !after.startsLine);
  return hasOperand && (USUALLY_INFIX.has(name) || defined.has(name));
}

/**
 * The last quote of a line is the one left over, but the one that is missing may belong to an earlier string.
 * That string has then swallowed code, such as the `++` before the next. The span of the result is what the
 * string was meant to hold.
 */
function unpairedQuote(file: SourceFile, line: readonly Token[], problem: LexicalProblem): LexicalProblem {
  const last = line[line.length - 1];
  const isGlued = ({ end }: Token): boolean => /[\p{L}\p{N}]/u.test(file.text[end] ?? '');
  const earlier = line.find(
    (token) =>
      token.type === 'string' &&
      (/\+\+\s*"$/.test(token.text) || (isGlued(token) && /,\s*"$/.test(token.text))),
  );
  const looksLikeEnd =
    /[^\s([,=+]/.test(file.text[last.start - 1] ?? ' ') && /^"[\s)\]]*($|,|\+\+)/.test(last.text);
  if (!earlier && looksLikeEnd)
    return { ...problem, mistake: 'unopened-string', span: { ...problem.span, end: last.start + 1 } };

  const { start, text } = earlier ?? last;
  const depth = line.reduce(
    (sum, token) => sum + Number(opensBracket(token)) - Number(closesBracket(token)),
    0,
  );
  let length = text.search(earlier ? / ?\+\+|\)?,\s*\(?"$/ : / \+\+ /);
  if (length < 0) {
    length = text.trimEnd().length;
    for (let open = depth; open > 0 && ')]}'.includes(text[length - 1]); open--) length--;
  }
  return { ...problem, text: text.slice(0, length), span: { ...problem.span, start, end: start + length } };
}
