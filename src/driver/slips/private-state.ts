/** A state variable that is selected from its object. No small edit cures that, so it is told by its shape. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../source/source-file.js';
import { spanning } from '../../source/span.js';
import { explainPrivateState } from '../messages/slips.js';
import { enclosingKeyword, linesOf, startsIn } from './lines.js';
import type { Finding } from './search.js';

export function findPrivateState(file: SourceFile, errors: readonly Diagnostic[]): Finding[] {
  const suspects = errors.filter(({ code }) => code === 'unknown-name' || code === 'syntax-error');
  if (suspects.length === 0 || !file.text.includes(':=')) return [];
  const lines = linesOf(file);
  const declarations = lines.filter(
    (line) => line.tokens[1]?.type === ':=' && enclosingKeyword(line)?.type === 'class',
  );
  const state = new Map(declarations.map(({ tokens: [name] }) => [name.text, name]));
  const findings: Finding[] = [];
  for (const { tokens } of lines) {
    for (const [at, field] of tokens.entries()) {
      const declared = at >= 2 && tokens[at - 1].type === '.' ? state.get(field.text) : undefined;
      if (!declared) continue;
      const isAssigned = tokens[at + 1]?.type === ':=';
      const place = isAssigned ? spanning(tokens[at - 2], field) : field;
      const error = suspects.find(
        ({ code, span }) => startsIn(span, place) && (isAssigned || code === 'unknown-name'),
      );
      if (error)
        findings.push({ diagnostic: explainPrivateState(error, declared, isAssigned), cured: [error] });
    }
  }
  return findings;
}
