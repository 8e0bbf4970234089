/** The edits that give a symbol a new name in one module. */
import type { Edit } from '../../diagnostics/diagnostic.js';
import { once, type CheckedModule } from '../../driver/module.js';
import { prefixForm } from '../../resolve/messages/phrases.js';
import { dotsOf, occurrencesIn, type StuffedField, type SymbolKey } from '../occurrences.js';
import { reindent } from './indentation.js';
import { nodesOf } from './nodes.js';
import { Revision } from '../revision.js';

export interface Renaming {
  readonly symbol: SymbolKey;
  readonly from: string;
  readonly to: string;
}

export interface RenamedModule {
  readonly module: CheckedModule;
  readonly revision: Revision;
  /** For each stuffed field that had to be written out, where the name of its variable ends in the new text. */
  readonly writtenOut: ReadonlyMap<StuffedField, number>;
}

export function renameIn(module: CheckedModule, { symbol, from, to }: Renaming): RenamedModule {
  const { written, stuffed } = occurrencesIn(module);
  const places = new Map(
    written.filter((each) => each.symbol === symbol).map(({ span }) => [span.start, span]),
  );
  const edits: Edit[] = [...places.values()].map((span) => ({ span, text: to }));

  // `..` pairs a field with the variable of the same name, so where only one is renamed the pair is written out.
  const insertions = new Map<StuffedField, Insertion>();
  const unused = unusedStuffedVariables(module);
  const blockDots = once(() => dotsOfStructBlocks(module));
  for (const each of stuffed) {
    const [isField, isVariable] = [each.field === symbol, each.variable === symbol];
    if (isField === isVariable || (isField && unused.has(each.variable))) continue;
    const [field, variable] = (isField ? [to, from] : [from, to]).map(prefixForm);
    insertions.set(each, insertBinding(module, each, `${field} = ${variable}`, blockDots().has(each.dots)));
  }
  for (const { edit } of insertions.values()) edits.push(edit);

  const indents = edits.length > 0 ? reindent(module, edits) : [];
  const revision = new Revision(module.file, [...indents, ...edits]);
  const writtenOut = new Map(
    [...insertions].map(([each, { edit, separator }]) => {
      const closing = edit.text.endsWith(`)${separator}`) ? 1 : 0;
      return [each, revision.endOf(edit) - separator.length - closing];
    }),
  );
  return { module, revision, writtenOut };
}

/** The variables that a pattern's `..` binds and nothing uses, so that their names do not matter. */
function unusedStuffedVariables(module: CheckedModule): Set<SymbolKey> {
  const { written, stuffed } = occurrencesIn(module);
  const [seen, unused] = [new Set(written.map(({ symbol }) => symbol)), new Set<SymbolKey>()];
  for (const { variable, isLocal } of stuffed) {
    if (isLocal && !seen.has(variable)) unused.add(variable);
    else unused.delete(variable);
    seen.add(variable);
  }
  return unused;
}

/** The `..` of each struct whose fields are the items of a block, and not a list with commas. */
function dotsOfStructBlocks(module: CheckedModule): Set<number> {
  const { tokens } = occurrencesIn(module);
  const blocks = nodesOf(module).filter(({ kind, stuffed }) => kind === 'struct-block' && stuffed);
  return new Set(blocks.map(({ span }) => dotsOf(tokens, span)));
}

interface Insertion {
  readonly edit: Edit;
  /** What the edit puts after the binding. */
  readonly separator: string;
}

function insertBinding(
  module: CheckedModule,
  { dots }: StuffedField,
  binding: string,
  isInBlock: boolean,
): Insertion {
  const { tokens } = occurrencesIn(module);
  const [previous, { file, start }] = [tokens[dots - 1], tokens[dots]];
  const insertion = (at: number, before: string, separator: string): Insertion => ({
    edit: { span: { file, start: at, end: at }, text: before + binding + separator },
    separator,
  });
  // A new line would have to follow the block if that moves, and `;` need not.
  if (isInBlock) return insertion(start, '', '; ');
  if (previous.type === '{' || previous.type === ',') return insertion(start, '', ', ');
  return insertion(previous.end, ', ', previous.end === start ? ' ' : '');
}
