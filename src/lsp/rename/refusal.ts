import type { CheckedModule } from '../../driver/module.js';

/** Why a name cannot be changed, in words for the user. */
export class Refusal extends Error {}

/** `Shapes.t:12`. */
export function placeIn({ file }: CheckedModule, offset: number): string {
  return `${file.path.split(/[/\\]/).at(-1)}:${file.lineAt(offset)}`;
}
