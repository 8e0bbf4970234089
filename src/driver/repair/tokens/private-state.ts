/** State, or a private method, that is used from outside its class. No small edit cures that, so it is told by its shape. */
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../../source/source-file.js';
import { spanning } from '../../../source/span.js';
import { explainPrivateMember, explainPrivateState } from '../../messages/slips.js';
import { linesOf, startsIn, type Line } from './lines.js';
import type { Finding } from '../trials.js';

export function findPrivateState(file: SourceFile, errors: readonly Diagnostic[]): Finding[] {
  const suspects = errors.filter(({ code }) => code === 'unknown-name' || code === 'syntax-error');
  if (suspects.length === 0 || !file.text.includes('class')) return [];
  const lines = linesOf(file);
  const members = new Map<string, Line>();
  for (const line of lines) {
    if (line.parent?.tokens.at(-1)?.type === 'class' && line.tokens[0].type === 'varid')
      members.set(line.tokens[0].text, line);
  }
  return lines.flatMap((line) =>
    line.tokens.flatMap((token, at, tokens): Finding[] => {
      const member = members.get(token.text);
      if (!member) return [];
      const [declared, operator] = member.tokens;
      const isState = operator?.type === ':=';
      const isSelected = at >= 2 && tokens[at - 1].type === '.';
      if (!isSelected && (!isState || declarationOf(line) === declarationOf(member))) return [];
      const isAssigned = isState && isSelected && tokens[at + 1]?.type === ':=';
      const place = isAssigned ? spanning(tokens[at - 2], token) : token;
      const error = suspects.find(
        ({ code, span, fixes }) =>
          startsIn(span, place) &&
          (isAssigned || (code === 'unknown-name' && (isSelected || !fixes?.length))),
      );
      if (!error) return [];
      const diagnostic = isState
        ? explainPrivateState(error, declared, isAssigned)
        : explainPrivateMember(error, declared);
      return [{ diagnostic, cured: [error] }];
    }),
  );
}

function declarationOf(line: Line): Line {
  return line.parent ? declarationOf(line.parent) : line;
}
