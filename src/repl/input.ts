/** Tells what was typed: a command, an expression or declarations, and whether more lines must follow. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { lex } from '../lexer/lex.js';
import type { TokenType } from '../lexer/token.js';
import { parseExpression, parseModule } from '../parser/parse.js';
import type { Expression, Module, Name } from '../parser/tree.js';
import { SourceFile } from '../source/source-file.js';

export type Input =
  | { readonly kind: 'expression'; readonly expression: Expression }
  | { readonly kind: 'declarations'; readonly module: Module; readonly file: SourceFile }
  | { readonly kind: 'mistaken'; readonly diagnostics: readonly Diagnostic[]; readonly isCutShort: boolean };

/** `isDefined` settles `x :: Int`, which annotates a known `x`, and otherwise announces its definition. */
export function readInput(file: SourceFile, isDefined: (name: string) => boolean): Input {
  const asExpression = parseExpression(file);
  const { expression } = asExpression;
  const annotated = expression?.kind === 'annotation' && !expression.parenthesised && expression.expression;
  const isSignature = annotated && annotated.kind === 'variable' && !isDefined(annotated.name.text);
  if (expression && asExpression.diagnostics.length === 0 && !isSignature)
    return { kind: 'expression', expression };

  // Those who come from GHCi write `let` before a definition.
  const lacksIn = /^\s*let\s[^\n]*$/.test(file.text) && asExpression.stoppedAt?.type === 'eof';
  const source = lacksIn ? new SourceFile(file.path, file.text.replace('let', '   ')) : file;
  const asModule = parseModule(source);
  if (asModule.diagnostics.length === 0)
    return { kind: 'declarations', module: asModule.module, file: source };

  // The reading that gets further is the one that was meant.
  const [expressionEnd, moduleEnd] = [asExpression, asModule].map(
    ({ stoppedAt }) => stoppedAt?.start ?? Infinity,
  );
  const isDeclaration =
    lacksIn || moduleEnd > expressionEnd || /^\s*([^\s(]+\s*(::|<-|:=)|class\s+[A-Z(])/.test(file.text);
  const { diagnostics, stoppedAt } = isDeclaration ? asModule : asExpression;
  return { kind: 'mistaken', diagnostics, isCutShort: stoppedAt?.type === 'eof' };
}

/** These open a block that may be empty, but hardly ever is. */
const BLOCK_KEYWORDS = new Set<TokenType>(['where', 'do', 'class', 'action', 'request']);

export function isUnfinished(file: SourceFile, isDefined: (name: string) => boolean): boolean {
  const last = lex(file).tokens.at(-2);
  if (!last || asCommand(file.text)) return false;
  if (BLOCK_KEYWORDS.has(last.type)) return true;
  const input = readInput(file, isDefined);
  if (input.kind === 'mistaken') return input.isCutShort;
  return input.kind === 'declarations' && awaitsDefinition(input.module, isDefined);
}

/** A signature announces a definition, and so does the fixity of a variable that has none yet. */
function awaitsDefinition({ declarations }: Module, isDefined: (name: string) => boolean): boolean {
  if (declarations.at(-1)?.kind === 'signature') return true;
  const isNewVariable = ({ text }: Name): boolean => !/^[:\p{Lu}]/u.test(text) && !isDefined(text);
  return (
    declarations.length > 0 &&
    declarations.every((each) => each.kind === 'fixity' && isNewVariable(each.name))
  );
}

export function isModuleName(text: string): boolean {
  const { tokens } = lex(new SourceFile('', text));
  return tokens.length === 2 && tokens[0].type === 'conid';
}

export function asCommand(text: string): { readonly word: string; readonly argument: string } | undefined {
  const match = /^\s*:(\S*)\s*([^]*?)\s*$/.exec(text);
  return match ? { word: match[1], argument: match[2] } : undefined;
}
