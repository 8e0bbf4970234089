/** The lessons as the playground gets them. Their programs and changes are run by docs.test.ts. */
import { expect, test } from 'vitest';
import { lessonsOf } from '../scripts/lessons.js';
import { formatSource } from '../src/format/format.js';
import { SourceFile } from '../src/source/source-file.js';
import { readText } from './support/corpus.js';

const lessons = lessonsOf(readText('docs/tutorial.md'));

test.each(lessons)('$title has a formatted program, and a change to try', ({ text, prose }) => {
  expect(formatSource(new SourceFile('Main.t', text))).toMatchObject({ text });
  expect(prose).toContainEqual(expect.objectContaining({ class: 'change' }));
});

test('no two lessons save their programs under one key', () => {
  expect(new Set(lessons.map(({ key }) => key)).size).toBe(lessons.length);
});

test('a lesson keeps its text as text, and gives its program to the editor', () => {
  const markdown = '# Top\n\nIntro.\n\n## A, b\n\nSay "`a < b`" & [go](x.md).\n\n```timber\nmain = 1\n```\n';
  expect(lessonsOf(markdown)).toEqual([
    {
      key: 'lesson/a-b',
      title: 'A, b',
      text: 'main = 1\n',
      prose: [
        { tag: 'p', children: ['Say "', { tag: 'code', children: ['a < b'] }, '" & ', 'go', '.'] },
        { tag: 'pre', class: 'lesson-program', children: ['main = 1'] },
      ],
    },
  ]);
});

test('the build refuses what the page could not show', () => {
  expect(() => lessonsOf('## A\n\nWords.\n')).toThrow('has no program');
  expect(() => lessonsOf('## A\n\n```timber\nmain = 1\n```\n\n> Quoted.\n')).toThrow(
    'cannot show this: > Quoted.',
  );
});
