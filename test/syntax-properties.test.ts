import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderText } from '../src/diagnostics/render-text.js';
import grammar from '../src/parser/grammar.generated.js';
import { parseModule } from '../src/parser/parse.js';
import { SourceFile } from '../src/source/source-file.js';
import { filesIn, readText } from './support/corpus.js';
import { propertySettings } from './support/properties.js';
import { shapeOf } from './support/shape.js';
import { check } from './support/timber.js';

const parse = (source: string) => parseModule(new SourceFile('Main.t', source));

// Layout and braces

/** Words in a row, or a block whose items start on the keyword's line (`hangs`) or on the next. */
type Phrase = string | Phrase[] | { items: Phrase[]; hangs: boolean; indent: number };

const { declarations } = fc.letrec<Record<string, Phrase>>((tie) => {
  const [expression, binding, statement] = ['expression', 'binding', 'statement'].map((name) => tie(name));
  const row = (...parts: (string | fc.Arbitrary<Phrase>)[]) =>
    fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)));
  const block = (item: fc.Arbitrary<Phrase>) =>
    fc.record({
      items: fc.array(item, { minLength: 1, maxLength: 3 }),
      hangs: fc.boolean(),
      indent: fc.nat(3),
    });
  const choice = (...options: fc.Arbitrary<Phrase>[]) =>
    fc.oneof({ maxDepth: 4, depthIdentifier: 'phrase' }, ...options);
  // In brackets, the blocks inside are closed by the parse-error rule.
  const operand = choice(
    fc.constantFrom('x', 'f 1'),
    row('(', expression, ')'),
    row('[', expression, ',', expression, ']'),
  );
  return {
    expression: choice(
      operand,
      row(operand, '+', expression),
      row('\\x ->', expression),
      row('if', operand, 'then', operand, 'else', expression),
      row('let', block(binding), 'in', operand),
      row('case', operand, 'of', block(row('Just y ->', expression))),
      row('do', block(statement)),
    ),
    binding: choice(
      row('a =', operand),
      row('g y =', expression),
      row('h y | y =', operand, 'where', block(binding)),
    ),
    statement: choice(
      row('run', operand),
      row('v <-', expression),
      row('result', expression),
      row('if', operand, 'then', block(row('n :=', operand)), 'else', block(statement)),
      row('case', operand, 'of', block(row('Nothing ->', block(statement)))),
    ),
    declarations: block(binding),
  };
});

function withBraces(phrase: Phrase): string {
  if (typeof phrase === 'string') return phrase;
  return Array.isArray(phrase)
    ? phrase.map(withBraces).join(' ')
    : `{ ${phrase.items.map(withBraces).join(' ; ')} }`;
}

function withLayout(whole: Phrase): string {
  const lines = [''];
  const write = (phrase: Phrase, enclosing: number): void => {
    if (typeof phrase === 'string') lines.push(`${lines.pop()}${phrase} `);
    else if (Array.isArray(phrase)) phrase.forEach((part) => write(part, enclosing));
    else {
      const column = phrase.hangs ? lines.at(-1)!.length : enclosing + 1 + phrase.indent;
      phrase.items.forEach((item, index) => {
        if (index > 0 || !phrase.hangs) lines.push(' '.repeat(column));
        write(item, column);
      });
    }
  };
  write(whole, -1);
  return lines.join('\n');
}

test('layout and explicit braces give the same tree', () => {
  const property = fc.property(declarations, (body) => {
    const [laidOut, explicit] = [withLayout, withBraces].map((write) =>
      parse(write(['module M where', body])),
    );
    expect([...laidOut.diagnostics, ...explicit.diagnostics]).toEqual([]);
    expect(shapeOf(laidOut.module)).toEqual(shapeOf(explicit.module));
  });
  fc.assert(property, propertySettings(150));
});

// One parse

const SPELLINGS = {
  ...{ varid: 'x', conid: 'T', varsym: '+', consym: ':', int: '1', float: '1.5', char: "'c'", string: '"s"' },
  ...{ open: '{', close: '}', end: '', 'after-send': 'after', 'before-action': 'before', 'handle-of': 'of' },
};

/** For each nonterminal, the height of its lowest derivation, and of the one that starts with a given rule. */
const heights = new Map<unknown, number>();
const heightOf = (rule) =>
  1 +
  Math.max(
    0,
    ...rule.symbols.map((symbol) => (typeof symbol === 'string' ? (heights.get(symbol) ?? Infinity) : 0)),
  );
for (let round = 0; round < 20; round++) {
  for (const rule of grammar.ParserRules)
    heights.set(rule.name, Math.min(heightOf(rule), heights.get(rule.name) ?? Infinity));
}

/** Derives a sentence from the grammar itself. When the choices run out, it takes the shortest way. */
function sentence(symbol, choices: number[]): string[] {
  if (typeof symbol !== 'string')
    return [SPELLINGS[symbol.literal ?? symbol.type] ?? symbol.literal ?? symbol.type];
  const rules = grammar.ParserRules.filter(({ name }) => name === symbol);
  const choice = choices.pop();
  const rule =
    choice === undefined
      ? rules.find((each) => heightOf(each) === heights.get(symbol))!
      : rules[choice % rules.length];
  // Each part gets a share of the choices, so that the last is as varied as the first.
  const parts = rule.symbols.filter((part) => typeof part === 'string').length;
  const share = Math.ceil(choices.length / parts);
  return rule.symbols.flatMap((part) =>
    sentence(part, typeof part === 'string' ? choices.splice(0, share) : []),
  );
}

// The parser throws where it finds two parses.
test.each([
  ['topLevel', ''],
  ['expression', 'x ='],
  ['statement', 'x = do'],
])('no %s has two parses, with braces or without', (start, before) => {
  let [tried, parsed] = [0, 0];
  const property = fc.property(
    fc.array(fc.noBias(fc.nat(9999)), { maxLength: 400, size: 'max' }),
    (choices) => {
      const text = [before, ...sentence(start, [...choices])].join(' ');
      parse(text.replace(/\b(where|let|of|do|then|else) \{([^{}]*)\}/g, '$1$2'));
      tried++;
      if (!parse(text).stoppedAt) parsed++;
    },
  );
  fc.assert(property, propertySettings(150));
  // Not all: words like `match` are keywords only in some company.
  expect(parsed / tried).toBeGreaterThan(0.5);
});

// Damaged sources

const CORPUS = filesIn(['examples', 'test/golden'])
  .map(readText)
  .filter((text) => text.length < 2500 && !/input-too-large|test: executable/.test(text));

const INTRUDERS = [
  ...'( ) [ ] { } , ; ` " \' {- = -> <- := | :: .. . \\ \\\\ @ ! - _ x T 1 é 😀 “'.split(' '),
  ...'if then else case of let in where do class action new send result data struct instance private'.split(
    ' ',
  ),
  ...['\n', '\n  ', '\t', '\0'],
];

const damage = fc.record({
  place: fc.noBias(fc.nat()),
  removed: fc.constantFrom(0, 1, 1, 2, 9, Infinity),
  added: fc.oneof(fc.constant(''), fc.constantFrom(...INTRUDERS)),
});

test('a mutated or truncated source gets diagnostics with valid spans', () => {
  const sources = fc.noBias(fc.constantFrom(...CORPUS));
  const property = fc.property(
    sources,
    fc.array(damage, { minLength: 1, maxLength: 3 }),
    (source, damages) => {
      const pieces = source.split(/(\s+|[()[\],])/);
      for (const { place, removed, added } of damages)
        pieces.splice(place % (pieces.length + 1), removed, added);
      const { diagnostics, sources } = check(pieces.join(''));
      for (const diagnostic of diagnostics) {
        for (const { span } of [diagnostic, ...(diagnostic.related ?? [])]) {
          const { start, end, file } = span!;
          expect(0 <= start && start <= end && end <= sources(file)!.text.length, diagnostic.message).toBe(
            true,
          );
        }
        expect(renderText(diagnostic, sources)).not.toMatch(/\[object |column (undefined|NaN|Infinity)/);
      }
    },
  );
  fc.assert(property, propertySettings(200));
});
