/** How a phase asks about the modules that the current one imports, directly or not. */

/** A way to file what a module declares. An index is built once for a whole program, so it must be a constant. */
export type Index<Module, Item> = (module: Module) => readonly (readonly [key: string, item: Item])[];

export interface Imported<Module> {
  /** What the imported modules file under `key`, those that others depend on first. */
  find<Item>(index: Index<Module, Item>, key: string): Iterable<Item>;
  /** Whether a chain of `import`s without a `use` reaches a module, so that its names need no qualifier. */
  isOpened(name: string): boolean;
  /** Whether some module on the way could not be loaded. */
  readonly hasGap: boolean;
}
