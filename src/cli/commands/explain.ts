/** `timber explain`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseExplanations, renderExplanation, renderIndex } from '../../diagnostics/explanations.js';
import { nearNames } from '../../diagnostics/near-names.js';
import { listing, quote } from '../../diagnostics/english.js';
import { ExitStatus, UsageError } from '../../platform/exit-status.js';
import type { ExplainRequest } from '../request.js';
import { writeOutput } from '../../platform/terminal.js';

export function explainCommand({ code }: ExplainRequest): number {
  // The build puts the page beside the bundle.
  const explanations = parseExplanations(readFileSync(join(__dirname, 'diagnostics.md'), 'utf8'));
  if (code === undefined) {
    writeOutput(renderIndex(explanations));
    return ExitStatus.success;
  }
  const wanted = withoutSeverity(code);
  const found = explanations.find((explanation) => explanation.code === wanted);
  if (!found)
    throw noSuchCode(
      wanted,
      explanations.map((explanation) => explanation.code),
    );
  writeOutput(renderExplanation(found));
  return ExitStatus.success;
}

/** A code is often pasted as the message shows it: `error[type-mismatch]:`. */
function withoutSeverity(text: string): string {
  return /\[(.+)\]/.exec(text)?.[1] ?? text;
}

function noSuchCode(wanted: string, codes: readonly string[]): UsageError {
  const near = nearNames(wanted, codes);
  const similar = near.length > 0 ? near : codes.filter((code) => code.split('-').includes(wanted));
  const advice =
    similar.length > 0
      ? `Did you mean ${listing(similar.map(quote), 'or')}?`
      : '`timber explain` lists them all.';
  return new UsageError(`No diagnostic has the code ${quote(wanted)}. ${advice}`);
}
