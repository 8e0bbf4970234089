/** Features give their richest answer. These functions reduce it to what a client says that it can take. */
import {
  MarkupKind,
  type ClientCapabilities,
  type CodeAction,
  type DocumentSymbol,
  type Hover,
  type MarkupContent,
  type SymbolInformation,
} from 'vscode-languageserver';

export function fitHover(hover: Hover | undefined, client: ClientCapabilities): Hover | undefined {
  const formats = client.textDocument?.hover?.contentFormat;
  return hover && { ...hover, contents: fitMarkup(hover.contents as MarkupContent, formats) };
}

/** The formats are in the client's order of preference. One that names none gets Markdown. */
export function fitMarkup(content: MarkupContent, formats: readonly MarkupKind[] = []): MarkupContent {
  if (formats[0] !== MarkupKind.PlainText) return content;
  return { kind: MarkupKind.PlainText, value: content.value.replace(/^```\w*\n([^]*?)\n```$/gm, '$1') };
}

export function fitOutline(
  outline: DocumentSymbol[],
  uri: string,
  client: ClientCapabilities,
): DocumentSymbol[] | SymbolInformation[] {
  const flatten = (symbols: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
    symbols.flatMap(({ name, kind, range, children = [] }) => [
      { name, kind, location: { uri, range }, containerName },
      ...flatten(children, name),
    ]);
  return client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ? outline : flatten(outline);
}

/** Kinds form a hierarchy: asking for `refactor` also asks for `refactor.inline`. */
export function ofKinds(actions: CodeAction[], only: readonly string[] | undefined): CodeAction[] {
  if (!only) return actions;
  return actions.filter(({ kind }) =>
    only.some((asked) => asked === '' || `${kind}.`.startsWith(`${asked}.`)),
  );
}
