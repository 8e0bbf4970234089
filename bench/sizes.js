/** Times `timber run` on large inputs, at their usual size and at ten times that. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LARGE_INPUTS } from './large-inputs.js';
import { measure, SCRATCH, startTable, TIMBER } from './measure.js';

function timeInput({ files, output }, timing) {
  const folder = join(SCRATCH, 'sizes');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return measure([...TIMBER, 'run', join(folder, 'Main.t')], { ...timing, expected: `${output}\n` });
}

export function timeSizes(timing) {
  const printRow = startTable(38, ['Input', 'Seconds', 'Tenfold', 'Ratio', 'MB', 'Tenfold', 'Ratio']);
  for (const { title, usual, make } of LARGE_INPUTS) {
    const [small, large] = [usual, 10 * usual].map((size) => timeInput(make(size), timing));
    const compared = (figure, digits) =>
      small[figure] === undefined
        ? []
        : [
            small[figure].toFixed(digits),
            large[figure].toFixed(digits),
            (large[figure] / small[figure]).toFixed(1),
          ];
    printRow([
      `${usual.toLocaleString('en')} ${title}`,
      ...compared('seconds', 2),
      ...compared('megabytes', 0),
    ]);
  }
}
