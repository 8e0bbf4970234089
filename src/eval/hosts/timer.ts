/** `setTimeout` fires at once if given more. To ring early is harmless: the scheduler sleeps again. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** Calls `ring` after `delay` microseconds, and gives a way to cancel that. */
export function setTimer(delay: number, ring: () => void): () => void {
  const timer = setTimeout(ring, Math.min(Math.ceil(delay / 1000), LONGEST_TIMEOUT_MS));
  return () => clearTimeout(timer);
}
