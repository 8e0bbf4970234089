/** Puts the bundled commands through their paces, then saves the bytecode that V8 has made of them. */
import { join } from 'node:path';
import { CACHE_FILE, compileCommands, pauseBaselineCompiler, saveCache } from '../src/cli/code-cache.js';

const resume = pauseBaselineCompiler();
const { commands, script } = compileCommands(__dirname);

async function exercise(): Promise<void> {
  await commands.carryOut({
    command: 'check',
    paths: ['examples'],
    includes: [],
    format: 'text',
    denyWarnings: false,
  });
  for (const [file, mode] of [
    ['Calculator.t', 'lazy'],
    ['Bank.t', 'strict'],
  ] as const) {
    await commands.carryOut({
      command: 'run',
      file: join('examples', file),
      mode,
      args: [],
      includes: [],
      virtualTime: true,
    });
  }
  await commands.runSmall({
    command: 'run',
    file: 'examples/Queens.t',
    mode: 'lazy',
    args: [],
    includes: [],
  });
}

void exercise().then(() => {
  resume();
  saveCache(join(__dirname, CACHE_FILE), script);
});
