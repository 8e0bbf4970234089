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
