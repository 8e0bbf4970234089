/** Input for scripts, which is decoded as source files are, and has CRLF as a newline. */
import { decodeSource, decodeWindows1252 } from '../../source/decode.js';
import type { Channel, Input } from '../runtime/host.js';
import { decodeText, encodeText, ESCAPED_BYTE, joinBytes, StreamDecoder } from './utf8.js';

const NEWLINE = 0x0a;
const ESCAPED_BYTES_AT_END = /[\udc80-\udcff]{1,3}$/u;
const BYTE_ORDER_MARKS = [
  { encoding: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', mark: [0xff, 0xfe] },
  { encoding: 'utf-16be', mark: [0xfe, 0xff] },
];

export function decodeFile(bytes: Uint8Array): string {
  return decodeSource(bytes).replaceAll('\r\n', '\n');
}

/** Gives the text of each next piece of a stream. An empty piece is the end. */
type Decode = (piece: Uint8Array) => string;

/** The text does not depend on where the pieces of input happen to be cut. */
export class TextInput implements Input {
  private decode?: Decode;
  private text = '';
  private position = 0;
  private holdsReturn = false;
  private hasEnded = false;
  /** The latest piece, and how many lines that end in it have been read. */
  private piece: Uint8Array = new Uint8Array();
  private linesRead = 0;

  /** `awaitBytes` waits for more input, and gives no bytes at its end. */
  constructor(private readonly awaitBytes: () => Uint8Array) {}

  get isAhead(): boolean {
    return this.position < this.text.length;
  }

  readLine(): string | undefined {
    let line = '';
    do {
      const end = this.text.indexOf('\n', this.position);
      if (end >= 0) {
        line += this.text.slice(this.position, end);
        this.position = end + 1;
        this.linesRead++;
        return line;
      }
      line += this.text.slice(this.position);
    } while (this.refill());
    return line === '' ? undefined : line;
  }

  readPiece(): string {
    while (this.position === this.text.length) if (!this.refill()) return '';
    const text = this.text.slice(this.position);
    this.discard();
    return text;
  }

  /** Gives up the bytes that `readLine` has fetched beyond its line. */
  takeBytesAhead(): Uint8Array {
    let start = 0;
    for (let line = 0; line < this.linesRead; line++) start = this.piece.indexOf(NEWLINE, start) + 1;
    const bytes = this.piece.subarray(start);
    this.discard();
    this.holdsReturn = false;
    return bytes;
  }

  private discard(): void {
    this.text = '';
    this.piece = new Uint8Array();
    this.position = this.linesRead = 0;
  }

  /** Replaces the text by the next, which may be empty. False means that there is no more. */
  private refill(): boolean {
    this.discard();
    if (this.hasEnded) return false;
    const decoded = this.decode ? this.decode(this.fetch()) : this.decodeStart();
    const text = this.holdsReturn ? `\r${decoded}` : decoded;
    this.holdsReturn = !this.hasEnded && text.endsWith('\r');
    this.text = (this.holdsReturn ? text.slice(0, -1) : text).replaceAll('\r\n', '\n');
    return true;
  }

  private fetch(): Uint8Array {
    this.piece = this.awaitBytes();
    this.hasEnded = this.piece.length === 0;
    return this.piece;
  }

  /** Reads until it is clear whether there is a byte-order mark, and chooses the encoding. */
  private decodeStart(): string {
    let start: Uint8Array = new Uint8Array();
    const agrees = (mark: number[]): boolean => mark.every((byte, at) => (start[at] ?? byte) === byte);
    while (!this.hasEnded && BYTE_ORDER_MARKS.some(({ mark }) => start.length < mark.length && agrees(mark)))
      start = joinBytes(start, this.fetch());
    if (this.hasEnded) return decodeSource(start);

    const found = BYTE_ORDER_MARKS.find(({ mark }) => agrees(mark));
    this.decode = found?.encoding.startsWith('utf-16') ? utf16(found.encoding) : utf8OrWindows1252();
    const rest = start.subarray(found?.mark.length);
    return rest.length > 0 ? this.decode(rest) : '';
  }
}

/** Standard input as a raw channel, which goes on from where `input` has stopped. */
export function continuing(input: TextInput, channel: Channel): Channel {
  let held = '';
  const afterWhatIsAhead = (read: () => string) => (): string => {
    const ahead = held + decodeText(input.takeBytesAhead());
    const text = ahead + read();
    // The two readers may have got a part each of one character.
    const joined = ahead === '' ? text : decodeText(encodeText(text));
    held = (ahead !== '' && channel.mayRead() && ESCAPED_BYTES_AT_END.exec(joined)?.[0]) || '';
    return joined.slice(0, joined.length - held.length);
  };
  return {
    ...channel,
    read: afterWhatIsAhead(channel.read),
    readPiece: afterWhatIsAhead(channel.readPiece),
    seek(offset) {
      const reached = channel.seek(offset);
      if (reached >= 0) input.takeBytesAhead();
      return reached;
    },
    whenReadable: (ready) => (input.isAhead ? ready() : channel.whenReadable(ready)),
  };
}

function utf16(encoding: string): Decode {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (piece) => decoder.decode(piece, { stream: piece.length > 0 });
}

/** A stream cannot be judged as a whole. It is UTF-8 up to the first byte that is not, and Windows-1252 from there. */
function utf8OrWindows1252(): Decode {
  const decoder = new StreamDecoder();
  let isUtf8 = true;
  return (piece) => {
    if (!isUtf8) return decodeWindows1252(piece);
    const text = piece.length > 0 ? decoder.decode(piece) : decoder.end();
    const stray = text.search(ESCAPED_BYTE);
    if (stray < 0) return text;
    isUtf8 = false;
    return text.slice(0, stray) + decodeWindows1252(encodeText(text.slice(stray) + decoder.end()));
  };
}
