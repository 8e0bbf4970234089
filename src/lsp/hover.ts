import type { Hover } from 'vscode-languageserver';
import { quote } from '../diagnostics/english.js';
import type { CheckedModule } from '../driver/module.js';
import { sourcesOf } from '../driver/report.js';
import type { Mention } from '../resolve/name-index.js';
import { moduleOf, nameOf } from '../resolve/symbols.js';
import type { SourceFile } from '../source/source-file.js';
import { rangeOf } from './places.js';
import { declarationText } from '../driver/symbol-text.js';

/** The type of the name at an offset, the comment above its definition, and where it comes from. */
export function hoverAt(module: CheckedModule, offset: number): Hover | undefined {
  const mention = module.names().at(offset);
  const declaration = mention && declarationText(module, mention);
  if (!declaration) return undefined;
  const definition = module.names().definitionOf(mention);
  const file = definition && sourcesOf([module])(definition.file);
  const paragraphs = [
    `\`\`\`timber\n${declaration}\n\`\`\``,
    file && commentAbove(file, file.lineAt(definition.start), nameOf(mention.id)),
    origin(module, mention),
  ];
  return {
    contents: { kind: 'markdown', value: paragraphs.filter((paragraph) => paragraph).join('\n\n') },
    range: rangeOf(module.file, mention.span),
  };
}

function origin(module: CheckedModule, { namespace, id }: Mention): string | undefined {
  const owner = namespace === 'selector' && module.typed.environment.selectorInfo(id)?.owner;
  if (owner) return `A field of ${quote(nameOf(owner.id))}.`;
  const home = moduleOf(id);
  return home === undefined || home === module.name ? undefined : `From ${quote(home)}.`;
}

/** The comment lines above a definition and its signature. A parameter has none of its own. */
function commentAbove(file: SourceFile, definitionLine: number, name: string): string {
  const words = (line: number): string[] =>
    file
      .lineText(line)
      .split(/::|=/)[0]
      .split(/[\s,()]+/)
      .filter(Boolean);
  const declares = (line: number): boolean =>
    file.lineText(line).includes('::') && words(line).includes(name);
  const [first, second] = words(definitionLine);
  let line = declares(definitionLine - 1) ? definitionLine - 1 : definitionLine;
  const startsLine =
    first === name || (second === name && /^(data|struct|type|typeclass|ability|pattern)$/.test(first));
  if (!startsLine && !declares(line)) return '';
  const comment: string[] = [];
  while (--line > 0 && /^\s*--/.test(file.lineText(line)))
    comment.unshift(file.lineText(line).replace(/^\s*-+ ?/, ''));
  return comment.join('\n');
}
