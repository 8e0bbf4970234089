/**
 * The form in which the build keeps a compiled library module. A `.json` part lists the module's declarations, and
 * a `.jsonl` part has one line for each, which is parsed only when a program uses that declaration.
 */
import { namesOf, unpackDefinition, type CoreModule } from '../core/module.js';
import type { Definition } from '../core/tree.js';
import { memoise } from '../support/collections.js';
import type { InstanceInfo, ModuleInterface } from '../typecheck/interface.js';
import { outlineOf, type InstanceOutline, type Outline } from '../typecheck/outline.js';
import type { Scheme } from '../typecheck/types.js';
import { once, type CompiledModule } from './module.js';

type LinesPart = 'schemes.jsonl' | 'instances.jsonl' | 'definitions.jsonl';
export type Part = 'source.t' | 'exports.json' | 'interface.json' | 'core.json' | LinesPart;

export interface StoredModule {
  readonly name: string;
  read(part: Part): string;
}

interface StoredInterface extends Omit<ModuleInterface, 'values' | 'instances'> {
  readonly values: readonly string[];
  readonly instances: readonly Omit<InstanceOutline, 'read'>[];
}

interface StoredCore extends Omit<CoreModule, 'definitions'> {
  /** The names that each one defines. */
  readonly definitions: readonly (readonly string[])[];
}

export const LIBRARY_FOLDER = '<library>/';

/** How messages name the file of a library module. */
export function libraryPath(name: string): string {
  return `${LIBRARY_FOLDER}${name.replaceAll('.', '/')}.t`;
}

export function isLibraryPath(path: string): boolean {
  return path.startsWith(LIBRARY_FOLDER);
}

export function partsOf(module: CompiledModule): Record<Part, string> {
  const { values, instances } = module.interface;
  const core = module.core();
  const storedInterface: StoredInterface = {
    ...module.interface,
    values: values.map(([id]) => id),
    instances: outlineOf(module).instances.map(({ id, keys }) => ({ id, keys })),
  };
  const storedCore: StoredCore = { ...core, foreign: [], definitions: core.definitions.map(namesOf) };
  return {
    'source.t': module.file.text,
    'exports.json': JSON.stringify(module.exports),
    'interface.json': JSON.stringify(storedInterface),
    'schemes.jsonl': values.map(([, scheme]) => JSON.stringify(scheme)).join('\n'),
    'instances.jsonl': instances.map((instance) => JSON.stringify(instance)).join('\n'),
    'core.json': JSON.stringify(storedCore),
    'definitions.jsonl': core.definitions
      .map((each) => JSON.stringify(unpackDefinition(each), omitOrigin))
      .join('\n'),
  };
}

/** A runaway recursion is blamed on one of the user's functions, never on the library's. */
function omitOrigin(key: string, value: unknown): unknown {
  return key === 'origin' ? undefined : value;
}

export function readInterface(stored: StoredModule): ModuleInterface {
  const listed = JSON.parse(stored.read('interface.json')) as StoredInterface;
  const schemeAt = keeping(lineReader<Scheme>(stored, 'schemes.jsonl'));
  const instanceAt = keeping(lineReader<InstanceInfo>(stored, 'instances.jsonl'));
  const outline: Outline = {
    values: listed.values.map((id, line) => [id, () => schemeAt(line)]),
    instances: listed.instances.map(({ id, keys }, line) => ({ id, keys, read: () => instanceAt(line) })),
  };
  return {
    ...listed,
    outline,
    get values() {
      return outline.values.map(([id, read]) => [id, read()] as const);
    },
    get instances() {
      return outline.instances.map(({ read }) => read());
    },
  };
}

export function readCore(stored: StoredModule): CoreModule {
  const listed = JSON.parse(stored.read('core.json')) as StoredCore;
  const definitionAt = lineReader<Definition>(stored, 'definitions.jsonl');
  return {
    ...listed,
    definitions: listed.definitions.map((names, line) => ({
      kind: 'packed',
      names,
      unpack: () => definitionAt(line),
    })),
  };
}

function lineReader<Value>(stored: StoredModule, part: LinesPart): (line: number) => Value {
  const lines = once(() => stored.read(part).split('\n'));
  return (line) => JSON.parse(lines()[line]) as Value;
}

function keeping<Value>(read: (line: number) => Value): (line: number) => Value {
  const kept = new Map<number, Value>();
  return (line) => memoise(kept, line, () => read(line));
}
