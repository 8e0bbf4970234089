/** The page's client of the compiler's worker, against a worker that the test speaks for. */
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Compiler } from '../src/playground/compiler/client.js';

class FakeWorker {
  questions: unknown[] = [];
  isTerminated = false;
  onmessage?: (event: unknown) => void;
  onerror?: (event: unknown) => void;

  postMessage({ question }) {
    this.questions.push(question);
  }
  terminate() {
    this.isTerminated = true;
  }
  load() {
    this.onmessage?.({ data: { kind: 'ready' } });
  }
  answer(answer: unknown) {
    this.onmessage?.({ data: { kind: 'answer', answer } });
  }
  overflow() {
    this.onmessage?.({ data: { kind: 'failure', cause: 'stack' } });
  }
  crash() {
    this.onerror?.(new Event('error'));
  }
}

let workers: FakeWorker[];
let compiler: Compiler;

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  compiler = new Compiler(() => workers[workers.push(new FakeWorker()) - 1] as never);
});

afterEach(() => void vi.useRealTimers());

test('of three versions of a text, only the last is answered, and the second is never sent', async () => {
  const first = compiler.askLatest('tokens', 'a');
  workers[0].load();
  const later = [compiler.askLatest('tokens', 'ab'), compiler.askLatest('tokens', 'abc')];
  workers[0].answer('about a');
  workers[0].answer('about abc');
  expect(await Promise.all([first, ...later])).toEqual([undefined, undefined, 'about abc']);
  expect(workers[0].questions).toEqual(['a', 'abc']);
});

test('a plain question, or one of another name, is not made stale', async () => {
  const answers = [
    compiler.ask('tokens', 'a'),
    compiler.askLatest('problems', 'b'),
    compiler.askLatest('tokens', 'c'),
  ];
  workers[0].load();
  for (const answer of [1, 2, 3]) workers[0].answer(answer);
  expect(await Promise.all(answers)).toEqual([1, 2, 3]);
});

test.each([
  ['crashes', () => workers[0].crash(), 'a bug in the compiler'],
  ['runs out of stack', () => workers[0].overflow(), "the browser's stack"],
  ['is stuck', () => vi.advanceTimersByTime(20_000), 'stopped after 20 seconds'],
])('a worker that %s is replaced, and the next question is answered', async (_, fail, message) => {
  const [failed, next] = [compiler.ask('tokens', 'a'), compiler.ask('tokens', 'b')];
  workers[0].load();
  fail();
  await expect(failed).rejects.toThrow(message);
  expect(workers[0].isTerminated).toBe(true);
  workers[0].answer('too late');
  workers[1].load();
  workers[1].answer('about b');
  expect(await next).toBe('about b');
});

test('a worker that is stuck on stale text is replaced sooner', () => {
  void compiler.askLatest('tokens', 'a');
  workers[0].load();
  void compiler.askLatest('tokens', 'b');
  vi.advanceTimersByTime(5000);
  workers[1].load();
  expect(workers[1].questions).toEqual(['b']);
});

test('the time that a worker takes to load does not count', async () => {
  const answer = compiler.ask('tokens', 'a');
  vi.advanceTimersByTime(60_000);
  workers[0].load();
  workers[0].answer('about a');
  expect(await answer).toBe('about a');
});

test('a worker that cannot be loaded is tried again only at the next question', async () => {
  const answer = compiler.ask('tokens', 'a');
  workers[0].crash();
  await expect(answer).rejects.toThrow('could not be loaded');
  expect(workers).toHaveLength(1);
  void compiler.ask('tokens', 'a');
  expect(workers).toHaveLength(2);
});
