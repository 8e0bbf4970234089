/** Walks a surface tree without knowing its forms. */
import type { CheckedModule } from '../../driver/module.js';
import type { Span } from '../../source/span.js';

export interface SurfaceNode {
  readonly kind?: string;
  readonly span: Span;
  readonly [part: string]: unknown;
}

/** These hold no syntax, or the same syntax read in another way. */
const SKIPPED = new Set(['span', 'chain', 'written', 'asCall', 'diagnostic']);

/** Every part that has a span, with operators grouped by their declared fixities. */
export function nodesOf(module: CheckedModule): SurfaceNode[] {
  const { regrouped } = module.names();
  const nodes: SurfaceNode[] = [];
  const pending: object[] = [module.surface.declarations, module.surface.privateDeclarations];
  for (const written of pending) {
    const node = regrouped.get(written) ?? written;
    if ('span' in node) nodes.push(node as SurfaceNode);
    for (const [key, part] of Object.entries(node) as [string, unknown][])
      if (typeof part === 'object' && part !== null && !SKIPPED.has(key)) pending.push(part);
  }
  return nodes;
}
