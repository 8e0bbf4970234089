/** Lists what a module declares without reading it, so that a program pays only for the library types that it uses. */
import type { Id } from '../resolve/symbols.js';
import type { Declarer, InstanceInfo, ModuleInterface } from './interface.js';
import { resolve, type NamedType, type Scheme } from './types.js';

export interface Outline {
  readonly values: readonly (readonly [id: Id, read: () => Scheme])[];
  readonly instances: readonly InstanceOutline[];
}

export interface InstanceOutline {
  readonly id: Id;
  /** For each of its heads: the class, and the `keyOf` that head. */
  readonly keys: readonly (readonly [classId: Id, key: string])[];
  /** Gives the same object each time. */
  readonly read: () => InstanceInfo;
}

/** Stands for the first argument of a head, when that argument could be any type. */
export const ANY_TYPE = '';

/** The outermost type of a head's first argument. */
export function keyOf({ args }: NamedType): string {
  const first = args.length > 0 ? resolve(args[0]) : undefined;
  if (first?.kind === 'named') return first.id;
  return first?.kind === 'function' ? '->' : ANY_TYPE;
}

const outlines = new WeakMap<ModuleInterface, Outline>();

export function outlineOf({ interface: declared }: Declarer): Outline {
  if (declared.outline) return declared.outline;
  if (!outlines.has(declared)) outlines.set(declared, makeOutline(declared));
  return outlines.get(declared)!;
}

function makeOutline({ values, instances }: ModuleInterface): Outline {
  return {
    values: values.map(([id, scheme]) => [id, () => scheme]),
    instances: instances.map((instance) => ({
      id: instance.id,
      keys: instance.heads.map((head) => [head.id, keyOf(head)]),
      read: () => instance,
    })),
  };
}
