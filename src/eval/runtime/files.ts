/** The primitives of `lib/Prelude/IO.t` for files and the environment, and for catching their failures. */
import { firstElements, LARGEST_ARRAY, originalArray, type ArrayValue } from './arrays.js';
import { call, type Closure } from './calls.js';
import { Stop, type Site } from './fault.js';
import { Refusal } from './host.js';
import { ioErrorReport } from './messages/io-error.js';
import { afterRun, listOfText } from './packed-text.js';
import { scheduler } from './scheduler.js';
import { memory } from './state.js';
import { firstText, lazyListOfText, look, textOf } from './thunk.js';
import { CONS_TAG, listOf, NIL, UNIT, type List, type Value } from './values.js';

const BYTES_PER_ELEMENT = 8;
/** Short, since the start of the list stays alive for the first rounds of the loop that takes the pieces. */
const PIECE_LENGTH = 32;

/** Turns the host's refusal into an `io-error` at `site`. */
export function blaming<Result>(site: Site, action: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw error instanceof Refusal
      ? new Stop({ kind: 'io-error', site, action, reason: error.reason })
      : error;
  }
}

function onFile<Result>(site: Site, verb: string, path: Value, operation: (path: string) => Result): Result {
  const name = textOf(path);
  // The file may be a pipe that makes us wait, or standard output under another name.
  scheduler().host.flush();
  return blaming(site, `${verb} \`${name}\``, () => {
    if (name === '') throw new Refusal('the path is empty');
    if (name.includes('\0')) throw new Refusal('a path cannot hold the character NUL');
    return operation(name);
  });
}

/** For strict mode. */
export function readWholeFile(site: Site, path: Value): List {
  return onFile(site, 'read', path, (name) => listOfText(scheduler().host.readText(name)));
}

/** For lazy mode. The file is read now, and only becomes a list as that is needed. */
export function readPackedFile(site: Site, path: Value): Value {
  return onFile(site, 'read', path, (name) => lazyListOfText(scheduler().host.readText(name), NIL));
}

/** A text in pieces, which take far less room than its list. */
type TextBuffer = string[];

export function primNewBuffer(): TextBuffer {
  return [];
}

/** Adds the start of `text`, and gives the rest. A call that took it all would keep the whole list alive. */
export function primBufferPiece(buffer: TextBuffer, text: Value): List {
  const piece: string[] = [];
  let rest = look(text) as List;
  for (let count = 0; count < PIECE_LENGTH && rest.tag === CONS_TAG; rest = look(afterRun(rest)) as List) {
    const part = firstText(rest);
    piece.push(part);
    count += part.length;
  }
  buffer.push(piece.join(''));
  return rest;
}

export function primWriteFile(site: Site, path: Value, text: TextBuffer): Value {
  onFile(site, 'write', path, (name) => scheduler().host.writeFile(name, text.join('')));
  return UNIT;
}

export function primAppendFile(site: Site, path: Value, text: TextBuffer): Value {
  onFile(site, 'append to', path, (name) => scheduler().host.appendFile(name, text.join('')));
  return UNIT;
}

export function primReadBytes(site: Site, path: Value): ArrayValue {
  return onFile(site, 'read', path, (name) => {
    const bytes = scheduler().host.readBytes(name);
    if (bytes.length > LARGEST_ARRAY || !memory.hasRoomFor(bytes.length * BYTES_PER_ELEMENT))
      throw new Refusal('it is too large');
    return originalArray(Array.from(bytes));
  });
}

export function primWriteBytes(site: Site, path: Value, array: ArrayValue): Value {
  onFile(site, 'write', path, (name) => {
    const numbers = firstElements(array, Infinity).map((element) => look(element) as number);
    const wrong = numbers.findIndex((number) => number < 0 || number > 0xff);
    if (wrong >= 0) throw new Refusal(`${numbers[wrong]}, at index ${wrong}, is not a byte (0 to 255)`);
    scheduler().host.writeFile(name, Uint8Array.from(numbers));
  });
  return UNIT;
}

/** The list is empty if the variable is not set. */
export function primGetEnv(name: Value): List {
  const { environment } = scheduler().host;
  const key = textOf(name);
  const value = Object.hasOwn(environment, key) ? environment[key] : undefined;
  return value === undefined ? NIL : listOf([listOfText(value)]);
}

export function primCatchIO(command: Closure, recover: Closure): Value {
  return scheduler().performCatching(command, (fault) =>
    call(recover, listOfText(ioErrorReport(fault).message)),
  );
}
