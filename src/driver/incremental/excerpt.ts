/** The surface tree of an edited module, in which the functions that need no check have lost their bodies. */
import type { ParsedModule } from '../../parser/parse.js';
import type { Declaration, Equation, Module } from '../../parser/tree.js';
import type { Tables } from '../../resolve/exports.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Excerpt } from '../pipeline.js';
import { definitionsIn } from './omissions.js';
import { withLegacyReading, type Paragraph, type Reparsed } from './paragraphs.js';

/** By name. */
export interface Omissions {
  /** The functions that lose their bodies. */
  readonly skipped: NonNullable<Excerpt['skipped']>;
  /** Those of them that lose their signatures too, since nothing that is checked mentions them. */
  readonly unmentioned: ReadonlySet<string>;
  /** Whether the paragraph at a position is left out altogether. */
  readonly isOmitted: (position: number) => boolean;
}

const WITH_EXPRESSIONS = new Set<Declaration['kind']>([
  'pattern-binding',
  'instance',
  'struct',
  'pattern',
  'broken',
]);

/** What no edit inside a definition changes. */
export interface Outline {
  /** A tree with the module's name and imports. */
  readonly header: Module;
  readonly names: Tables;
  readonly types: Excerpt['knownTypes'];
}

export function excerptOf(
  { header, names, types }: Outline,
  reparsed: Reparsed,
  file: SourceFile,
  omissions: Omissions,
): Excerpt {
  const { skipped, isOmitted } = omissions;
  const kept = reparsed.paragraphs.filter((_, at) => !isOmitted(at));
  const omitted = definitionsIn(
    reparsed.paragraphs.filter((_, at) => isOmitted(at)),
    names,
  );
  const hasBody = (declaration: Declaration): boolean =>
    declaration.kind === 'equation'
      ? !skipped.has(declaration.name.text)
      : WITH_EXPRESSIONS.has(declaration.kind);
  const parse = (legacy: boolean): ParsedModule => {
    const { paragraphs, diagnostics } = legacy
      ? withLegacyReading(kept, file, ({ declarations }) => declarations.some(hasBody))
      : { ...reparsed, paragraphs: kept };
    const module = assemble(header, paragraphs, file, omissions);
    return {
      module,
      diagnostics: [...diagnostics],
      comments: [],
      hasLegacyReading: reparsed.hasLegacyReading,
    };
  };
  return { skipped, omitted, knownTypes: types, parse };
}

function assemble(
  header: Module,
  paragraphs: readonly Paragraph[],
  file: SourceFile,
  { skipped, unmentioned }: Omissions,
): Module {
  const stubbed = new Set<string>();
  const abridge = (
    declaration: Declaration,
    at: number,
    paragraph: readonly Declaration[],
  ): Declaration | [] => {
    if (unmentioned.has(nameSignedBy(declaration, paragraph.at(at + 1)) ?? '')) return [];
    if (declaration.kind !== 'equation' || !skipped.has(declaration.name.text)) return declaration;
    if (stubbed.has(declaration.name.text)) return [];
    stubbed.add(declaration.name.text);
    return stubFor(declaration);
  };
  const declarationsIn = ({ declarations, start, parsedAt }: Paragraph): Declaration[] => {
    const kept = declarations.flatMap(abridge);
    return start === parsedAt ? kept : shifted(kept, start - parsedAt);
  };
  return {
    ...header,
    declarations: paragraphs.filter(({ isPrivate }) => !isPrivate).flatMap(declarationsIn),
    privateDeclarations: paragraphs.filter(({ isPrivate }) => isPrivate).flatMap(declarationsIn),
    span: { file: file.path, start: 0, end: file.text.length },
  };
}

/** Only a signature right above its function may go, or the names of the module would come in another order. */
function nameSignedBy(signature: Declaration, next: Declaration | undefined): string | undefined {
  if (signature.kind !== 'signature' || signature.names.length > 1 || next?.kind !== 'equation')
    return undefined;
  return signature.names[0].text === next.name.text ? next.name.text : undefined;
}

function stubFor({ name, span }: Equation): Equation {
  return { kind: 'equation', name, parameters: [], rightSide: { branches: [], wheres: [], span }, span };
}

/** A copy of a tree with every span moved. */
function shifted<Tree>(tree: Tree, distance: number, copies?: Map<unknown, unknown>): Tree {
  if (typeof tree !== 'object' || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map((part: unknown) => shifted(part, distance, copies)) as Tree;
  const node = tree as Record<string, unknown>;
  if (typeof node.start === 'number' && typeof node.end === 'number')
    return { file: node.file, start: node.start + distance, end: node.end + distance } as Tree;
  if (copies?.has(tree)) return copies.get(tree) as Tree;
  // A chain of operators shares its operands with the tree beside it, and so must their copies.
  const shared = copies ?? (node.chain ? new Map() : undefined);
  const copy = { ...node };
  for (const key in copy) copy[key] = shifted(copy[key], distance, shared);
  copies?.set(tree, copy);
  return copy as Tree;
}
