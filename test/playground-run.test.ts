/** The parts of a run in the playground that need no browser. */
import { describe, expect, test } from 'vitest';
import { MemoryHost } from '../src/eval/hosts/memory.js';
import { load } from '../src/eval/run.js';
import { execute, reportOf, type Outcome } from '../src/eval/runtime/execute.js';
import { MOST_MESSAGES, recordingRuntime } from '../src/eval/runtime/recording.js';
import { timelineOf, type TimelineChange } from '../src/eval/runtime/timeline.js';
import { buildProgram } from '../src/playground/compiler/build.js';
import { PROGRAM_PATH } from '../src/playground/compiler/program-path.js';
import { MOST_CHARACTERS, MOST_LINES, OutputTail } from '../src/playground/run/output-tail.js';

function compiled(text: string, mode: 'lazy' | 'strict' = 'lazy') {
  const { code, diagnostics } = buildProgram({ text, mode });
  expect(diagnostics).toEqual([]);
  return code!;
}

async function record(text: string, mode?: 'lazy' | 'strict') {
  const changes: TimelineChange[] = [];
  const recording = recordingRuntime(PROGRAM_PATH, (change) => changes.push(change));
  const host = new MemoryHost();
  const outcome = await execute(load(compiled(text, mode), recording), host, { virtualTime: true });
  const timeline = timelineOf(changes);
  const name = (index: number) => timeline.objects[index].name;
  const arrows = timeline.messages.map(
    (each) => `${name(each.sender)} -${each.method}-> ${name(each.receiver)}`,
  );
  return { ...timeline, ...outcome, arrows, output: host.output };
}

const COUNTER = `
struct Counter where
  add :: Action
  total :: Request Int

counter = class
  n := 0
  add = action
    n := n + 1
  total = request
    result n
  result Counter {..}
`;

describe.each(['lazy', 'strict'] as const)('a timeline in %s mode', (mode) => {
  test('names a method that is written in its field', async () => {
    const text = `struct Bell where
  ring :: Action
bell = class
  result Bell {ring = action putStrLn "ding"}
main = do
  door = new bell
  door.ring
`;
    expect((await record(text, mode)).arrows.at(-1)).toMatch(/ -ring-> door$/);
  });

  test('has names, windows, causes and aborts', async () => {
    const text = `import POSIX
${COUNTER}
root :: RootType
root world = class
  apples = new counter
  report = action
    n <- apples.total
    result ()
  result action
    after (sec 2) send report
    after (sec 1) send before (millisec 5) apples.add
    never = after (sec 9) send apples.add
    abort never
`;
    const { arrows, messages, objects } = await record(text, mode);
    expect(arrows).toEqual([
      'program -root-> root',
      'root -report-> root',
      'root -add-> apples',
      'root -add-> apples',
      'root -total-> apples',
    ]);
    expect(messages[2]).toMatchObject({
      sent: 0,
      baseline: 1e6,
      deadline: 1_005_000,
      started: 1e6,
      cause: 0,
    });
    expect(messages[3].aborted).toBe(0);
    expect(messages[4]).toMatchObject({ kind: 'request', baseline: 2e6, started: 2e6, cause: 1 });
    expect(messages.map(({ turn }) => turn)).toEqual([0, 2, 1, undefined, 3]);
    expect(messages[2].span.start).toBe(text.indexOf('action'));
    expect(objects[2].span?.start).toBe(text.indexOf('apples'));
  });

  test('names objects that refer to each other, come in lists, or have no variable', async () => {
    const { arrows } = await record(
      `${COUNTER}
player other = class
  hit n = action
    if n > 0 then other (n - 1)
  result Player {..}

struct Player where
  hit :: Int -> Action

main = do
  left = new player right.hit
  right = new player left.hit
  row = forall i <- [1, 2] new counter
  forall c <- row do c.add
  (new counter).add
  left.hit 2
`,
      mode,
    );
    expect(arrows).toEqual([
      'program -add-> row',
      'program -add-> row',
      'program -add-> counter',
      'program -hit-> left',
      'left -hit-> right',
      'right -hit-> left',
    ]);
  });
});

test('a timeline is bounded, and the program goes on', async () => {
  const { messages, isCutShort, output } = await record(`${COUNTER}
main = do
  c = new counter
  forall i <- [1 .. 5000] do c.add
  print (<- c.total)
`);
  expect([messages.length, isCutShort, output]).toEqual([MOST_MESSAGES, true, '5000\n']);
});

test('a failure is told before it is explained', async () => {
  const early: Outcome[] = [];
  const code = compiled('a = head b : []\nb = 2 : a\nmain = a\n');
  const { failure } = await execute(load(code), new MemoryHost(), {
    onUnexplained: (each) => early.push(each),
  });
  expect(early.map(({ failure }) => failure?.hint)).toEqual([expect.stringContaining('Try declaring `b`')]);
  expect(failure?.hint).toContain('In that order, the bindings work.');
});

test.each([
  ['Firefox', Object.assign(new Error('too much recursion'), { name: 'InternalError' })],
  ['Safari', new RangeError('Maximum call stack size exceeded.')],
])('a stack overflow in the form that %s gives it names the function', (_browser, error) => {
  const program = load(compiled('down :: Int -> Int\ndown n = 1 + down (n + 1)\nmain = down 0\n'));
  const [name] = Object.keys(JSON.parse(program.layouts).origins);
  error.stack = `${name}@http://127.0.0.1/run-worker.js line 1 > Function:3:9\n`.repeat(20);
  expect(reportOf(error, program, new MemoryHost())).toMatchObject({
    code: 'stack-overflow',
    message: expect.stringContaining('`down`'),
  });
});

describe('the tail of the output', () => {
  function tailOf(...texts: string[]) {
    const tail = new OutputTail();
    texts.forEach((text, index) => tail.add({ stream: index % 2 ? 'stderr' : 'stdout', text }));
    const { pieces, isCut } = tail.trim();
    return { texts: pieces.map(({ text }) => text), isCut };
  }

  test('is all of a short one', () => {
    expect(tailOf('a\n', 'b', 'c')).toEqual({ texts: ['a\n', 'b', 'c'], isCut: false });
  });

  test('is the last whole lines of a long one', () => {
    const lines = 'line\n'.repeat(MOST_LINES);
    expect(tailOf('lost\n', `lost\n${lines}`)).toEqual({ texts: [lines], isCut: true });
  });

  test('splits no character', () => {
    const { texts } = tailOf(`${'🌲'.repeat(MOST_CHARACTERS)}.`);
    expect(texts).toEqual([`${'🌲'.repeat(MOST_CHARACTERS / 2 - 1)}.`]);
  });
});
