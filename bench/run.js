/** `npm run bench`. See docs/performance.md. */
import { Argument, InvalidArgumentError, program } from 'commander';
import { timeCommands } from './commands.js';
import { timeEditor } from './editor.js';
import { timeLibrary } from './library.js';
import { describeMachine } from './measure.js';
import { programsOf, SUITES, timePrograms } from './programs.js';
import { timeScripts } from './scripts.js';
import { timeSizes } from './sizes.js';

const GROUPS = [...SUITES, 'scripts', 'commands', 'sizes', 'library', 'editor'];
const PROGRAMS = SUITES.flatMap(programsOf);

function positive(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a positive whole number.');
  return Number(text);
}

program
  .name('npm run bench --')
  .addArgument(new Argument('[names...]', 'what to time').choices([...GROUPS, ...PROGRAMS]).default(GROUPS))
  .option('--runs <count>', 'take the fastest of this many runs', positive, 5)
  .option('--cpu', 'compare processor time, which is steadier than wall time on a busy machine')
  .option('--no-ghc', 'leave out the Haskell twins')
  .action(async (names, { runs, cpu, ghc }) => {
    const options = { runs, ghc, clock: cpu ? 'cpu' : 'wall' };
    console.log(describeMachine());
    for (const suite of SUITES) {
      const programs = programsOf(suite).filter((name) => names.includes(name) || names.includes(suite));
      if (programs.length > 0) timePrograms(suite, programs, options);
    }
    if (names.includes('scripts')) timeScripts(options);
    if (names.includes('commands')) timeCommands(options);
    if (names.includes('sizes')) timeSizes(options);
    if (names.includes('library')) timeLibrary(options);
    if (names.includes('editor')) await timeEditor(options);
  })
  .parseAsync();
