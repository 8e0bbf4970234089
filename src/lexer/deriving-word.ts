/**
 * `deriving` is also a legal name for a type variable or a field. It starts a clause only where it could not
 * be one: before a list of classes that ends a declaration, or at the start of an item of a struct.
 */
import { closesBracket, endsAtom, opensBracket, type Token } from './token.js';

/** The token types of `Eq` and `(Eq, Ord)`, and of the slips `Eq, Ord` and `(Eq, Ord`. */
const CLASS_LIST = /^(conid(,.*)?|\(conid(,conid)*,?\)?)$/;

/** `start` is the `data` or `struct` that begins a top-level declaration. */
export function markDerivingClause(tokens: readonly Token[], start: number): void {
  const declaration = tokens.slice(start, endOfDeclaration(tokens, start));
  if (!declaration.some(isDeriving)) return;
  const where = declaration.findIndex(({ type }) => type === 'where');
  const words = declaration.flatMap((token, at) => (isDeriving(token) ? [at] : []));
  for (const at of words) {
    const rest = declaration.slice(at + 1).map(({ type }) => type);
    const isClause =
      where >= 0 && at > where
        ? startsItem(declaration, at, where) && rest[0] !== '::' && rest[0] !== ','
        : words.length === 1 && followsType(declaration[at - 1]) && CLASS_LIST.test(rest.join(''));
    if (isClause) declaration[at].type = 'deriving';
  }
}

function isDeriving({ type, text, qualifier }: Token): boolean {
  return type === 'varid' && text === 'deriving' && qualifier === undefined;
}

function followsType(previous: Token): boolean {
  return endsAtom(previous) || previous.type === '*';
}

function startsItem(declaration: readonly Token[], at: number, where: number): boolean {
  const [previous, token, firstItem] = [declaration[at - 1], declaration[at], declaration[where + 1]];
  if (at === where + 1 || previous.type === ';') return true;
  if (firstItem.type === '{') return previous === firstItem;
  return token.startsLine && token.column <= firstItem.column;
}

function endOfDeclaration(tokens: readonly Token[], start: number): number {
  let [depth, isInBlock] = [0, false];
  for (let at = start + 1; ; at++) {
    const token = tokens[at];
    if (token.type === 'eof' || (token.startsLine && token.column <= tokens[start].column)) return at;
    if (opensBracket(token)) depth++;
    else if (closesBracket(token) && --depth < 0) return at;
    else if (token.type === 'where') isInBlock = true;
    else if (token.type === ';' && !isInBlock) return at;
  }
}
