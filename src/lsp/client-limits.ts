/** Features give their richest answer. These functions reduce it to what a client says that it can take. */
import {
  MarkupKind,
  type ClientCapabilities,
  type CodeAction,
  type DocumentSymbol,
  type Hover,
  type MarkupContent,
  type ParameterInformation,
  type SignatureHelp,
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

/** A parameter is given by its text to a client that cannot take its offsets. */
export function fitSignatures(
  help: SignatureHelp | undefined,
  client: ClientCapabilities,
): SignatureHelp | undefined {
  const support = client.textDocument?.signatureHelp?.signatureInformation?.parameterInformation;
  if (!help || support?.labelOffsetSupport) return help;
  const signatures = help.signatures.map((signature) => {
    const asText = ({ label }: ParameterInformation): ParameterInformation => ({
      label: typeof label === 'string' ? label : signature.label.slice(...label),
    });
    return { ...signature, parameters: signature.parameters?.map(asText) };
  });
  return { ...help, signatures };
}

/** Kinds form a hierarchy: asking for `refactor` also asks for `refactor.inline`. */
export function ofKinds(actions: CodeAction[], only: readonly string[] | undefined): CodeAction[] {
  if (!only) return actions;
  return actions.filter(({ kind }) =>
    only.some((asked) => asked === '' || `${kind}.`.startsWith(`${asked}.`)),
  );
}
