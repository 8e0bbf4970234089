/** The scope checker finds each kind of fault that it is there for. */
import { expect, test } from 'vitest';
import { bind, call, global, lambda, literal, local } from '../src/core/build.js';
import { checkScopes } from './support/core-scopes.js';

const [x, one] = [local('x~0'), literal(1)];
const jump = (...args) => ({ kind: 'jump', label: 'j~1', args });
const join = (body, target = one) => ({ kind: 'join', label: 'j~1', parameters: [], target, body });
const single = (name, value) => ({ kind: 'single', timing: 'lazy', name, value });

function checking(value, definitions = []) {
  return () => checkScopes('inline', { definitions, entry: { kind: 'text', value } });
}

test.each([
  ['a variable outside its lambda', call(lambda([x.name], x), [x]), 'x~0 is not in scope'],
  ['a let that mentions itself', bind('lazy', x.name, x, one), 'x~0 is not in scope'],
  ['a copy that keeps its binders', call(lambda([x.name], x), [lambda([x.name], x)]), 'x~0 is bound twice'],
  ['a jump out of a lambda', join(lambda([x.name], jump())), 'not in tail position'],
  ['a jump out of an argument', join(call(one, [jump()])), 'not in tail position'],
  ['a jump from its own target', join(one, jump()), 'not in tail position'],
  ['a jump with too many arguments', join(jump(one)), 'wrong number of arguments'],
  ['a stale strictness mark', { ...lambda([x.name], x), evaluated: ['y~2'] }, 'is no parameter'],
  ['a global that was dropped', global('Main.f'), 'after inline, in the entry point: Main.f is not defined'],
])('rejects %s', (_, value, message) => {
  expect(checking(value)).toThrow(message);
});

test('wants each definition once, and in dependency order', () => {
  const [a, b] = [single('Main.a', one), single('Main.b', global('Main.a'))];
  expect(checking(join(jump()), [a, b])).not.toThrow();
  expect(checking(one, [b, a])).toThrow('in Main.b: Main.a is not defined before its use');
  expect(checking(one, [a, a])).toThrow('defined twice');
});
