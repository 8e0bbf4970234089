/** Finds the part of an optimised program that comes from its root module. */
import { global } from '../core/build.js';
import { namesOf } from '../core/module.js';
import { isLocalName, sourceOf } from '../core/names.js';
import { optimise } from '../core/optimise/optimise.js';
import { mentionsOf } from '../core/regroup.js';
import { bindingsOf } from '../core/traverse.js';
import type { Definition, Entry, Mode, Program } from '../core/tree.js';
import type { CheckedModule } from '../driver/module.js';
import { linkProgram } from '../driver/program.js';
import { moduleOf } from '../resolve/symbols.js';

const NO_ENTRY: Entry = { kind: 'text', value: { kind: 'string', value: '' } };

export interface OwnCode {
  readonly program: Program;
  /** The module's definitions, and those that the optimiser made for them, in the program's order. */
  readonly definitions: readonly Definition[];
  /** Whether the program's entry has code to show. */
  readonly hasEntry: boolean;
}

export function ownCode(module: CheckedModule, mode: Mode): OwnCode {
  const program = module.core().entry ? optimise(linkProgram(module, mode)) : optimiseAll(module, mode);
  const byName = new Map(program.definitions.flatMap((each) => namesOf(each).map((name) => [name, each])));
  const isOwn = (name: string): boolean => moduleOf(name) === module.name;
  const own = new Set([...program.definitions.filter((each) => namesOf(each).some(isOwn)), entryOf(program)]);
  // The loop also visits what it adds.
  for (const definition of own) {
    for (const name of mentionsOf(bindingsOf(definition))) {
      const made = sourceOf(name) === name ? undefined : byName.get(name);
      if (made) own.add(made);
    }
  }
  const definitions = program.definitions.filter((each) => own.has(each));
  return { program, definitions, hasEntry: program.entry !== NO_ENTRY };
}

/** The entry point, in a form that can be printed among the definitions. */
export function entryOf({ entry }: Program): Definition {
  return { kind: 'single', timing: 'lazy', name: 'entry-point', value: entry.value };
}

/**
 * Linking keeps only what the entry point reaches, so a module without one is given one that lists all its names.
 * A value that is inlined into that list becomes a definition again afterwards.
 */
function optimiseAll(module: CheckedModule, mode: Mode): Program {
  const core = module.core();
  const names = core.definitions.flatMap(namesOf).filter((name) => !isLocalName(name));
  const all: Entry = { kind: 'text', value: { kind: 'list', elements: names.map((name) => global(name)) } };
  const entry = names.length > 0 ? all : NO_ENTRY;
  const program = optimise(linkProgram({ ...module, core: () => ({ ...core, entry }) }, mode));
  const { value } = program.entry;
  if (value.kind !== 'list') return names.length > 0 ? program : { ...program, entry };

  const kept = new Set(program.definitions.flatMap(namesOf));
  const inlined = names.flatMap((name, at): Definition[] =>
    kept.has(name) ? [] : [{ kind: 'single', timing: mode, name, value: value.elements[at] }],
  );
  return { ...program, definitions: [...program.definitions, ...inlined], entry: NO_ENTRY };
}
