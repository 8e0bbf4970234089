/** The wording of mistakes in how modules and programs are put together. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { nearNames } from '../diagnostics/near-names.js';
import { quote } from '../diagnostics/wording.js';
import type { CheckedModule } from './module.js';

export function noEntryPoint({ file, surface, exports }: CheckedModule): Diagnostic {
  const names = exports.values.map(({ name }) => name);
  const [misspelt] = [...nearNames('main', names), ...nearNames('root', names)];
  const span = exports.values.find(({ name }) => name === misspelt)?.span;
  const example = /^\p{L}/u.test(names.at(-1) ?? '') ? names.at(-1) : '1 + 2';
  return {
    severity: 'error',
    code: 'no-entry-point',
    message: `There is nothing to run: ${file.path} defines neither \`main\` nor \`root\`.`,
    span: span ?? surface.name?.span ?? { file: file.path, start: 0, end: 0 },
    label: span && `is ${quote(misspelt)} meant to be the entry point?`,
    hint:
      'Define `main` as the value to print, as in `main = "hello"`.\n' +
      `To try an expression instead, use ${quote(`timber eval "${example}" ${file.path}`)}.`,
  };
}

export function outOfMemory(): Diagnostic {
  return {
    severity: 'error',
    code: 'out-of-memory',
    message: 'The program ran out of memory.',
    notes: [
      'It keeps more data than fits. The usual causes are a list that never ends but is needed whole,\n' +
        'and an accumulator that piles up delayed work.',
    ],
    hint: "Cut an endless list with `take`. Force an accumulator with `seq`, or fold with `foldl'`.",
  };
}
