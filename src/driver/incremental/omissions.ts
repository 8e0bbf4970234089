/** The paragraphs that an excerpt leaves out altogether. What they define is known from an earlier check. */
import type { Declaration, Name } from '../../parser/tree.js';
import type { Omitted } from '../../resolve/exports.js';
import type { Namespace } from '../../resolve/symbols.js';
import type { Paragraph } from './paragraphs.js';

/**
 * For each paragraph, the functions that it defines, if it stands alone: it has only plain functions and
 * data types, and no other paragraph has a part of them. No edit inside a definition changes that.
 */
export type Standalone = readonly (readonly string[] | undefined)[];

export function standaloneIn(paragraphs: readonly Paragraph[]): Standalone {
  const homes = new Map<string, Paragraph>();
  const scattered = new Set<string>();
  for (const paragraph of paragraphs) {
    for (const { text } of paragraph.declarations.flatMap(namesDeclaredBy)) {
      if ((homes.get(text) ?? paragraph) !== paragraph) scattered.add(text);
      homes.set(text, paragraph);
    }
  }
  return paragraphs.map(({ declarations, isPrivate }) => {
    const isPlain = (declaration: Declaration): boolean =>
      declaration.kind === 'data'
        ? !isPrivate && declaration.deriving.length === 0
        : declaration.kind === 'equation' || declaration.kind === 'signature';
    const isShared = declarations.flatMap(namesDeclaredBy).some(({ text }) => scattered.has(text));
    return declarations.every(isPlain) && !isShared ? [...new Set(functionsIn(declarations))] : undefined;
  });
}

/** The paragraph at an offset if it stands alone, with the one before, which ends in its comments. */
export function textAround(
  paragraphs: readonly Paragraph[],
  standalone: Standalone,
  offset: number,
): { start: number; end: number } | undefined {
  const at = paragraphs.findLastIndex(({ start }) => start <= offset);
  if (at < 1 || !standalone[at]) return undefined;
  return { start: paragraphs[at - 1].start, end: paragraphs[at].start + paragraphs[at].text.length };
}

/** The variables that some declarations define, or give a signature. */
export function functionsIn(declarations: readonly Declaration[]): string[] {
  return declarations.flatMap(variablesOf).map(({ text }) => text);
}

function variablesOf(declaration: Declaration): readonly Name[] {
  if (declaration.kind === 'broken') return declaration.values;
  if (declaration.kind === 'signature') return declaration.names;
  return declaration.kind === 'equation' ? [declaration.name] : [];
}

function namesDeclaredBy(declaration: Declaration): readonly Name[] {
  if (declaration.kind === 'data')
    return [declaration.name, ...declaration.constructors.map(({ name }) => name)];
  if ('names' in declaration) return declaration.names;
  return 'name' in declaration && declaration.name ? [declaration.name] : [];
}

/** The definitions of some standalone paragraphs, at the places that they now have. */
export function definitionsIn(paragraphs: readonly Paragraph[], all: Omitted['all']): Omitted {
  const own: Omitted['own'] = {
    value: new Map(),
    constructor: new Map(),
    type: new Map(),
    selector: new Map(),
  };
  const enter = <N extends Namespace>(namespace: N, { text, span }: Name, distance: number): void => {
    if (own[namespace].has(text)) return;
    const moved = { file: span.file, start: span.start + distance, end: span.end + distance };
    own[namespace].set(text, { ...all[namespace].get(text)!, span: moved });
  };
  for (const { declarations, start, parsedAt } of paragraphs) {
    for (const declaration of declarations) {
      if (declaration.kind === 'equation') enter('value', declaration.name, start - parsedAt);
      if (declaration.kind !== 'data') continue;
      enter('type', declaration.name, start - parsedAt);
      for (const { name } of declaration.constructors) enter('constructor', name, start - parsedAt);
    }
  }
  return { own, all };
}
