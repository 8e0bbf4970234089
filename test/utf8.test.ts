import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, encodeText, StreamDecoder } from '../src/eval/hosts/utf8.js';

const EDGES = [0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5];
const pieces = fc.array(fc.array(fc.constantFrom(...EDGES), { maxLength: 5 }));

test('any bytes come back unchanged, and mean the same however they are split', () => {
  const property = fc.property(pieces, (parts) => {
    const bytes = Uint8Array.from(parts.flat());
    const decoder = new StreamDecoder();
    const text = parts.map((part) => decoder.decode(Uint8Array.from(part))).join('') + decoder.end();
    expect(text).toBe(decodeText(bytes));
    expect([...encodeText(text)]).toEqual([...bytes]);
  });
  fc.assert(property, { numRuns: 2000 });
});

test('characters beside a stray byte are still characters', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(decodeText(Buffer.concat([Buffer.of(0xe9), Buffer.from(text)]))).toBe(`\udce9${text}`);
    }),
  );
});
