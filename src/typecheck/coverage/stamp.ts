/** The stamp of a pinned default: a 29-bit hash of the constructors left to it, in five base-62 characters. */

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const DIGITS = `${LETTERS}0123456789`;
const HASH_MASK = 2 ** 29 - 1;
const HASH_OF_NONE = 0x0ca11ed5;

export function stampOf(names: readonly string[]): string {
  return encode(sumOfHashes(names));
}

/** The one name without which `names` would have `stamp`, if there is one. */
export function addedSince(stamp: string, names: readonly string[]): string | undefined {
  const sum = sumOfHashes(names);
  return names.find((name) => encode(sum - hash(name)) === stamp);
}

/** A sum does not depend on the order of the names, and one of them is easily taken out again. */
function sumOfHashes(names: readonly string[]): number {
  return names.reduce((sum, name) => (sum + hash(name)) | 0, HASH_OF_NONE);
}

/** FNV-1a, with a final mix so that names differing in one letter do not give sums that cancel. */
function hash(name: string): number {
  let bits = 0x811c9dc5;
  for (const character of name) bits = Math.imul(bits ^ character.codePointAt(0)!, 0x01000193);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  return bits ^ (bits >>> 13);
}

/** The first character is a letter, since 2^29 is less than 52 times 62^4. */
function encode(sum: number): string {
  const bits = sum & HASH_MASK;
  return [4, 3, 2, 1, 0].map((place) => DIGITS[Math.floor(bits / 62 ** place) % 62]).join('');
}
