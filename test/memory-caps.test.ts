/** Under a cap on memory, the command still ends with a message of its own and not with V8's. */
import { spawnSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith, node, TIMBER } from './support/command.js';

function runCapped(cap: string, source: string) {
  const script = `ulimit ${cap} && exec "$@"`;
  const options = { cwd: folderWith({ 'Main.t': source }), encoding: 'utf8', timeout: 50_000 } as const;
  return spawnSync('sh', ['-c', script, 'sh', process.execPath, TIMBER, 'run', 'Main.t'], options);
}

/** In kilobytes. Versions of Node differ by half a gigabyte in what they reserve for themselves. */
function takenByNode(measure: string): number {
  const status = node(['-p', 'fs.readFileSync("/proc/self/status", "utf8")']).stdout;
  return Number(new RegExp(`${measure}:\\s+(\\d+)`).exec(status)[1]);
}

describe.runIf(process.platform === 'linux').each([
  { flag: '-v', measure: 'VmSize', room: 1_270_000 },
  { flag: '-d', measure: 'VmData', room: 950_000 },
])('ulimit $flag', ({ flag, measure, room }) => {
  let cap: string;
  beforeAll(() => {
    cap = `${flag} ${takenByNode(measure) + room}`;
  });

  test('recursion still goes a million deep', () => {
    expect(runCapped(cap, 'main = foldr (\\_ n -> n + 1) 0 [1 .. 1000000]').stdout).toBe('1000000\n');
  });

  test.each([
    ['input-too-large', `main = ${'('.repeat(100_000)}1${')'.repeat(100_000)}`, 1],
    ['out-of-memory', 'main = length (reverse [1 ..])', 3],
    ['stack-overflow', 'f n = 1 + f (n + 1)\nmain = f 0', 3],
  ])('%s is reported', (code, source, exitStatus) => {
    const { status, stderr } = runCapped(cap, source);
    expect(stderr).toContain(`error[${code}]`);
    expect(status).toBe(exitStatus);
  });
});
