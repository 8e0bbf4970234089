/** The primitives of `lib/Prelude/IO.t` for the three standard streams. */
import { Exit } from './entry.js';
import { Stop, type Site } from './fault.js';
import { blaming } from './files.js';
import type { Input } from './host.js';
import { afterRun, listOfText } from './packed-text.js';
import { scheduler } from './scheduler.js';
import { active, unfinishedLine } from './state.js';
import { firstText, lazyListOfText, look, textOf, Thunk } from './thunk.js';
import { CONS_TAG, listOf, NIL, UNIT, type List, type Value } from './values.js';

const PIECE_LENGTH = 256;
const READ_INPUT = 'read standard input';

/**
 * Writes the start of a text, and gives the rest. The loop around this is in Timber, where it does not keep
 * what has been written alive. `endsLine` adds a newline at the end of the text.
 */
export function primPutPiece(isError: boolean, endsLine: boolean, text: Value): List {
  unfinishedLine.isError = isError;
  try {
    let rest = look(text) as List;
    for (let count = 0; count < PIECE_LENGTH && rest.tag === CONS_TAG;) {
      const part = firstText(rest);
      count += part.length;
      unfinishedLine.text += part;
      if (part.includes('\n')) deliverLine();
      rest = look(afterRun(rest)) as List;
    }
    if (endsLine && rest.tag !== CONS_TAG) unfinishedLine.text += '\n';
    return rest;
  } finally {
    deliverLine();
  }
}

function deliverLine(): void {
  const { text, isError } = unfinishedLine;
  if (text === '') return;
  unfinishedLine.text = '';
  const host = active.host!;
  if (isError) host.writeError(text);
  // Like any command in a pipeline, the program ends when nobody reads it any more.
  else if (!host.write(text)) throw new Exit(0);
}

export function primTrace(_site: Site, message: Value): Value {
  active.host?.writeError(`${textOf(message)}\n`);
  return UNIT;
}

/** The list is empty at the end of input. */
export function primGetLine(site: Site): List {
  const { host, standardInput } = scheduler();
  const line = standardInput.isTaken ? undefined : blaming(site, READ_INPUT, () => host.input.readLine());
  return line === undefined ? NIL : listOf([listOfText(line)]);
}

/** For strict mode. */
export function readAllInput(site: Site): List {
  const input = takeInput();
  let text = '';
  for (let piece; input && (piece = awaitPiece(site, input));) text += piece;
  return listOfText(text);
}

/** For lazy mode. Not even the first character is awaited, so the caller treats this like a forward reference. */
export function streamInput(site: Site): Value {
  const input = takeInput();
  if (!input) return NIL;
  const readOn = (): Value => {
    const piece = awaitPiece(site, input);
    return piece === '' ? NIL : lazyListOfText(piece, new Thunk(readOn, 0, 0, 0));
  };
  return new Thunk(readOn, 0, 0, 0);
}

/** All that remains of the input goes to the first who asks for it, however late that one reads it. */
function takeInput(): Input | undefined {
  const { host, standardInput } = scheduler();
  if (standardInput.isTaken) return undefined;
  standardInput.isTaken = true;
  return host.input;
}

function awaitPiece(site: Site, input: Input): string {
  // Explaining a failure evaluates values, and must not wait for the user.
  if (!active.host) throw new Stop({ kind: 'io-error', action: READ_INPUT, reason: 'the program has ended' });
  // The text that is being written may be a prompt.
  deliverLine();
  return blaming(site, READ_INPUT, () => input.readPiece());
}
