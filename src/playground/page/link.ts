/**
 * A program as a URL's fragment, which a browser sends to no server. It has the form of a query: `code` and `input` are
 * UTF-8 in gzip in base64url, and `strict` and `virtual-time` count if they are there.
 */
import type { Work } from './work.js';

/** In bytes. A short link can unpack to far more than a page can hold. */
const LARGEST_TEXT = 1_000_000;

/** Why a link cannot be made or opened. Its message is for the user. */
export class LinkError extends Error {}

export async function toFragment({ text, mode, virtualTime, input }: Work): Promise<string> {
  const parts = [
    mode === 'strict' && 'strict',
    virtualTime && 'virtual-time',
    input && `input=${await pack(input)}`,
    // It comes last, so that its checksum notices a link that has lost its end.
    `code=${await pack(text)}`,
  ];
  return `#${parts.filter(Boolean).join('&')}`;
}

/** Gives nothing for a fragment that is not meant as a program. */
export async function fromFragment(fragment: string): Promise<Work | undefined> {
  const parts = new URLSearchParams(fragment.slice(1));
  if (!parts.has('code') && !parts.has('input')) return undefined;
  const input = parts.get('input');
  return {
    text: await unpack(parts.get('code') ?? ''),
    mode: parts.has('strict') ? 'strict' : 'lazy',
    virtualTime: parts.has('virtual-time'),
    input: input === null ? '' : await unpack(input),
  };
}

async function pack(text: string): Promise<string> {
  const plain = new Blob([text]);
  if (plain.size > LARGEST_TEXT)
    throw new LinkError('This is too long for a link, which holds 1 MB of text.');
  const packed = await new Response(plain.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpack(packed: string): Promise<string> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      size += chunk.length;
      if (size > LARGEST_TEXT) output.error();
      else output.enqueue(chunk);
    },
  });
  try {
    const base64 = packed.replaceAll('-', '+').replaceAll('_', '/');
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const plain = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
    return await new Response(plain.pipeThrough(limit)).text();
  } catch {
    throw new LinkError(
      size > LARGEST_TEXT
        ? 'This link holds more than 1 MB of text, so it was not opened.'
        : 'This link is damaged, so it was not opened. Check that all of it was copied.',
    );
  }
}
