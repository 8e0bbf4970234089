/** `:kind T` is answered by declaring a synonym for `T`, with its variables as parameters. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { CheckedModule } from '../driver/module.js';
import { lex } from '../lexer/lex.js';
import { parseModule } from '../parser/parse.js';
import type { Synonym } from '../parser/tree.js';
import { SourceFile } from '../source/source-file.js';
import type { Kind } from '../typecheck/interface.js';

// They are equally long, so that the places in a message fit the text that it shows.
const AS_PARSED = 'type T=';
const AS_SHOWN = ':kind  ';
const SYNONYM = 'this type';

export interface KindQuery {
  readonly file: SourceFile;
  readonly synonym?: Synonym;
  readonly diagnostics: readonly Diagnostic[];
}

export function readKindQuery(path: string, type: string): KindQuery {
  const file = new SourceFile(path, AS_SHOWN + type);
  const parsed = new SourceFile(path, AS_PARSED + type);
  const { module, diagnostics } = parseModule(parsed);
  const [declaration] = module.declarations;
  if (diagnostics.length > 0 || declaration?.kind !== 'synonym') return { file, diagnostics };
  const { span } = declaration.type;
  const variables = lex(parsed).tokens.flatMap(({ type, text }) => (type === 'varid' ? text : []));
  const parameters = [...new Set(variables)].map((text) => ({ name: { text, span } }));
  return { file, diagnostics, synonym: { ...declaration, name: { text: SYNONYM, span }, parameters } };
}

/** `module` must have been checked with the query's synonym. */
export function kindOfQuery(module: CheckedModule): Kind | undefined {
  const info = module.interface.types.find(({ name }) => name === SYNONYM);
  return info?.parameters.reduce((kind) => (typeof kind === 'string' ? kind : kind.to), info.kind);
}
