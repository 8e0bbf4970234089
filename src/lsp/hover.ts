import type { Hover } from 'vscode-languageserver';
import { quote } from '../diagnostics/english.js';
import { docComment } from '../driver/doc-comment.js';
import { partAt, type CheckedModule } from '../driver/module.js';
import type { Mention } from '../resolve/name-index.js';
import { moduleOf, nameOf } from '../resolve/symbols.js';
import { rangeOf } from './places.js';
import { declarationText } from '../driver/symbol-text.js';

/** The type of the name at an offset, the comment above its definition, and where it comes from. */
export function hoverAt(whole: CheckedModule, offset: number): Hover | undefined {
  const module = partAt(whole, offset);
  const mention = module.names().at(offset);
  const declaration = mention && declarationText(module, mention);
  if (!declaration) return undefined;
  const paragraphs = [
    `\`\`\`timber\n${declaration}\n\`\`\``,
    docComment(module, mention),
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
