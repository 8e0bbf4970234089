/** Where emission starts: a core program becomes the text of one JavaScript expression. */
import type { Program } from '../../core/tree.js';
import type { Layouts } from '../runtime/layouts.js';
import { define } from './bindings.js';
import { thunkCode, writeAttemptVersion } from './closures.js';
import { Frame } from './frame.js';
import { dataLiteral } from './syntax.js';
import { Unit } from './unit.js';

/** A JavaScript expression for an `Executable`. It expects the names of `runtime/index.ts` to be in scope. */
export function emit(program: Program): string {
  const unit = new Unit(program);
  const top = new Frame(unit, 'main');
  for (const definition of program.definitions) define(top, definition);
  top.write(`return ${program.entry.kind}Entry(${thunkCode(top, program.entry.value).name});`);
  // Writing one version may ask for more, and the loop sees those too.
  for (const [lambda, name] of unit.speculation.versions) writeAttemptVersion(unit, lambda, name);

  const layouts: Layouts = { ...unit.data.layouts(), origins: unit.origins };
  return [
    `{ isStrict: ${unit.isStrict}, layouts: ${dataLiteral(JSON.stringify(layouts))}, load() {`,
    ...unit.functions,
    ...unit.constantDeclarations(),
    ...top.lines,
    '} }',
  ].join('\n');
}
