/** Joins modules into one program for one mode, keeping only what it can reach. */
import { globalId, moduleOf } from '../../resolve/symbols.js';
import type { ForeignImport } from '../foreign/types.js';
import { type CoreModule, namesOf, type PackedDefinition, unpackDefinition } from '../module.js';
import { NameSupply } from '../names.js';
import { inDependencyOrder } from '../regroup.js';
import { bindingsOf, mapChildren, mapDefinition } from '../traverse.js';
import type { Definition, Expression, Mode, Program, Timing } from '../tree.js';
import { Blame } from './blame.js';
import { expandExtern, expandForeign } from './externs.js';
import { mayMakeIrregularOrder } from './irregular-orders.js';
import { Layouts } from './layouts.js';

export interface LinkOptions {
  readonly mode: Mode;
  /** Whether the module of this name comes with the compiler. */
  readonly isLibrary: (module: string) => boolean;
}

/** `modules` are in dependency order, and the last has the entry point. */
export function link(modules: readonly CoreModule[], options: LinkOptions): Program {
  return new Linker(modules, options).program();
}

/** A definition that is made ready for the program only if something reaches it. */
interface Candidate {
  readonly stored: Definition | PackedDefinition;
  readonly position: number;
  loaded?: Definition;
}

class Linker {
  private readonly names = new NameSupply('l');
  private readonly candidates = new Map<string, Candidate>();
  private readonly positions = new Map<Definition, number>();
  private readonly usersOwn: Candidate[] = [];
  private readonly externs: ReadonlySet<string>;
  private readonly foreign = new Map<string, ForeignImport>();
  private readonly usedForeign: ForeignImport[] = [];
  private readonly layouts: Layouts;

  constructor(
    private readonly modules: readonly CoreModule[],
    private readonly options: LinkOptions,
  ) {
    this.externs = new Set(modules.flatMap((module) => module.externs));
    this.layouts = new Layouts(modules);
    let position = 0;
    for (const module of modules) {
      const isLibrary = options.isLibrary(module.name);
      if (!isLibrary)
        for (const each of module.foreign) this.foreign.set(globalId(each.module, each.name), each);
      for (const stored of module.definitions) {
        const candidate = { stored, position: position++ };
        for (const name of namesOf(stored)) this.candidates.set(name, candidate);
        if (!isLibrary) this.usersOwn.push(candidate);
      }
    }
  }

  program(): Program {
    const entry = this.modules[this.modules.length - 1].entry!;
    if (entry.kind === 'library')
      for (const { signature } of entry.exports) this.layouts.noteForeign(signature);
    const start: Definition = { kind: 'single', timing: 'lazy', name: '', value: this.prepare(entry.value) };
    const roots = this.usersOwn.filter(({ stored }) => this.runsAtStart(unpackDefinition(stored)));
    const reached = inDependencyOrder(
      [...roots.map((root) => this.load(root)), start],
      (name) => this.find(name),
      (definition) => this.positions.get(definition)!,
    );

    const blame = new Blame((id) => this.isLibrary(id));
    const definitions = reached.slice(0, -1).flatMap((definition) => blame.definition(definition));
    return {
      mode: this.options.mode,
      definitions,
      constructors: this.layouts.constructors(),
      structs: this.layouts.structs(),
      foreign: this.usedForeign,
      entry: { ...entry, value: blame.expression(start.value) },
    };
  }

  /** Such a definition may fail, so it belongs to the program even if nothing mentions it. */
  private runsAtStart(definition: Definition): boolean {
    if (definition.kind === 'group') return definition.bindings.some(({ ordered }) => ordered);
    return this.settle(definition.timing) === 'strict' && definition.value.kind !== 'lambda';
  }

  private find(name: string): Definition | undefined {
    const candidate = this.candidates.get(name);
    return candidate && this.load(candidate);
  }

  private load(candidate: Candidate): Definition {
    if (candidate.loaded) return candidate.loaded;
    const prepared = mapDefinition(unpackDefinition(candidate.stored), this.prepare);
    candidate.loaded =
      prepared.kind === 'single' ? { ...prepared, timing: this.settle(prepared.timing) } : prepared;
    this.positions.set(candidate.loaded, candidate.position);
    return candidate.loaded;
  }

  /** Expands externs, settles timings and notes the layouts in use, all in one walk. */
  private readonly prepare = (node: Expression): Expression => {
    const [head, args] = node.kind === 'call' ? [node.callee, node.args] : [node, []];
    if (head.kind === 'global' && this.externs.has(head.id)) {
      const foreign = this.foreign.get(head.id);
      if (foreign)
        return this.prepare(expandForeign(this.names, head, args, this.use(foreign), foreign.crossing));
      const facts = { mode: this.options.mode, hasIrregularOrder: this.hasIrregularOrder };
      return this.prepare(expandExtern(this.names, head, args, this.isLibrary(head.id), facts));
    }
    this.layouts.note(node);
    const prepared = mapChildren(node, this.prepare);
    return prepared.kind === 'let' ? { ...prepared, timing: this.settle(prepared.timing) } : prepared;
  };

  /** Makes an extern part of the program, and gives its index. */
  private use(foreign: ForeignImport): number {
    const index = this.usedForeign.indexOf(foreign);
    if (index >= 0) return index;
    if (foreign.crossing.kind === 'crosses') this.layouts.noteForeign(foreign.crossing);
    return this.usedForeign.push(foreign) - 1;
  }

  private readonly hasIrregularOrder = (): boolean =>
    this.usersOwn.some(({ stored }) =>
      bindingsOf(unpackDefinition(stored)).some(({ value }) => mayMakeIrregularOrder(value)),
    );

  private settle(timing: Timing): Timing {
    return timing === 'by-mode' ? this.options.mode : timing;
  }

  private isLibrary(id: string): boolean {
    return this.options.isLibrary(moduleOf(id) ?? '');
  }
}
