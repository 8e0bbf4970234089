/**
 * A heap that fills bit by bit stops the thread in good order. One large allocation that does not fit makes
 * V8 abort the whole process, so each asks first.
 */
import { Stop } from './fault.js';

const BYTES_PER_ELEMENT = 8;
/** An array of up to this many elements fits in the reserve that Node keeps. */
export const SMALL_ARRAY = 1 << 19;

/** The host of the running program answers this. */
export const memory: { hasRoomFor: (bytes: number) => boolean } = { hasRoomFor: () => true };

export function makeSureOfRoom(elements: number): void {
  if (elements > SMALL_ARRAY && !memory.hasRoomFor(elements * BYTES_PER_ELEMENT))
    throw new Stop({ kind: 'no-room' });
}
