/** Where emission starts: a core program becomes the text of one JavaScript expression. */
import type { Definition, Entry, Lambda, Program } from '../../core/tree.js';
import type { Layouts } from '../runtime/layouts.js';
import { define } from './bindings.js';
import { thunkCode, writeSpeculativeVersion } from './closures.js';
import { Frame } from './frame.js';
import { libraryEntry } from './library.js';
import { dataLiteral } from './syntax.js';
import { Unit, type EmitOptions, type RuntimeName } from './unit.js';

/** The code that was written for one part of a program. */
export interface Section {
  /** A lambda stands for the version of it that speculation calls. */
  readonly source: Definition | Entry | Lambda;
  readonly functions: readonly string[];
  /** They run when the program is loaded. */
  readonly statements: readonly string[];
}

/** The code of a program, in parts that can be shown on their own. */
export function emitSections(program: Program): { sections: Section[]; constants: string[] } {
  const unit = new Unit(program);
  const sections = writeSections(unit, program);
  return { sections, constants: unit.constantDeclarations() };
}

export interface Emitted {
  /** An expression for an `Executable`. */
  readonly javascript: string;
  /** The exports of `runtime/index.ts` that it needs in scope. */
  readonly runtimeNames: readonly RuntimeName[];
}

export function emit(program: Program, options?: EmitOptions): Emitted {
  const unit = new Unit(program, options);
  const sections = writeSections(unit, program);
  const layouts: Layouts = { ...unit.data.layouts(), origins: unit.origins };
  const stack = unit.hasSmallStack ? 'hasSmallStack: true, ' : '';
  const javascript = [
    `{ isStrict: ${unit.isStrict}, ${stack}layouts: ${dataLiteral(JSON.stringify(layouts))}, load() {`,
    ...unit.functions,
    ...linkDeclarations(unit),
    ...unit.constantDeclarations(),
    ...sections.flatMap(({ statements }) => statements),
    '} }',
  ].join('\n');
  return { javascript, runtimeNames: [...unit.runtimeNames] };
}

function linkDeclarations(unit: Unit): string[] {
  if (unit.links.length === 0) return [];
  return [`[${unit.links.join(', ')}].forEach(${unit.runtime('asLink')});`];
}

function writeSections(unit: Unit, { definitions, entry }: Program): Section[] {
  const top = new Frame(unit, 'main');
  const sections: Section[] = [];
  const section = (source: Section['source'], write: () => void): void => {
    const [functions, statements] = [unit.functions.length, top.lines.length];
    write();
    sections.push({
      source,
      functions: unit.functions.slice(functions),
      statements: top.lines.slice(statements),
    });
  };
  for (const definition of definitions) section(definition, () => define(top, definition));
  section(entry, () => {
    const { name } = thunkCode(top, entry.value);
    const js =
      entry.kind === 'library'
        ? libraryEntry(unit, name, entry.exports)
        : `${unit.runtime(`${entry.kind}Entry`)}(${name})`;
    top.write(`return ${js};`);
  });
  // Writing one version may ask for more, and the loop sees those too.
  for (const [lambda, name] of unit.speculation.versions)
    section(lambda, () => writeSpeculativeVersion(unit, lambda, name));
  return sections;
}
