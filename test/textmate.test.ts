import { expect, test } from 'vitest';
import { KEYWORDS } from '../src/lexer/token.js';
import { readText } from './support/corpus.js';

const { repository } = JSON.parse(readText('editors/timber.tmLanguage.json'));

test('the TextMate grammar has exactly the keywords of the lexer', () => {
  const listed = repository.keywords.patterns.flatMap(({ match }) =>
    /\(\?:(.*?)\)/.exec(match)[1].split('|'),
  );
  expect(listed.sort()).toEqual([...KEYWORDS].sort());
});

test.each([
  ['send action total := total + 1', 'send'],
  ['send lamp.set (level == 0)', 'send'],
  ['send box.put {x = 1}', 'send'],
  ['send log.write "a = b" -- so c = d', 'send'],
  ['r = handle check (n == 1) of', 'handle'],
  ['last := handle run (n >= 1) {x = 1} of', 'handle'],
  ['f n = match n /= 1 of', 'match'],
  ['send message = message', undefined],
  ['send n | n == 1 = 2', undefined],
  ['handle request = case request of', undefined],
])('in `%s`, the TextMate grammar takes %s for a keyword', (line, word) => {
  const { match } = repository['contextual-keywords'].patterns.find(({ match }) => match.includes('handle'));
  expect(new RegExp(match, 'u').exec(line)?.[0]).toBe(word);
});
