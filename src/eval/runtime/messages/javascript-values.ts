/** Shows JavaScript values in messages. They may be huge or cyclic, and to look at them may throw. */

const LONGEST_TEXT = 60;
const LONGEST_MESSAGE = 2000;
const MOST_PARTS = 5;
const DEEPEST = 2;

/** A phrase such as "the string `"ten"`". */
export function describeValue(value: unknown): string {
  try {
    if (value === null || value === undefined) return `\`${String(value)}\``;
    if (typeof value === 'function') return 'a function';
    if (value instanceof Promise) return 'a promise';
    if (Array.isArray(value)) return `the array \`${sketch(value, 0)}\``;
    const className = typeof value === 'object' ? classOf(value) : undefined;
    return className
      ? `an object of the class \`${className}\``
      : `the ${typeof value} \`${sketch(value, 0)}\``;
  } catch {
    return 'an object that cannot be read';
  }
}

/** The end of a sentence that says what was thrown. It never has the stack. */
export function describeThrown(thrown: unknown): string {
  try {
    if (thrown instanceof Error)
      return `\`${thrown.name}\`: ${cut(thrown.message, LONGEST_MESSAGE) || 'no message'}`;
  } catch {
    return 'an error that cannot be read.';
  }
  return `${describeValue(thrown)}.`;
}

function classOf(object: object): string | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return prototype === null || prototype === Object.prototype ? undefined : prototype.constructor.name;
}

function sketch(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(cut(value, LONGEST_TEXT));
  if (typeof value === 'bigint') return `${cut(String(value), LONGEST_TEXT)}n`;
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return String(value);
  const some = <Part>(parts: readonly Part[], show: (part: Part) => string): string => {
    const shown = Array.from(parts.slice(0, depth < DEEPEST ? MOST_PARTS : 0), show);
    return (shown.length < parts.length ? [...shown, '…'] : shown).join(', ');
  };
  if (Array.isArray(value)) return `[${some(value, (element) => sketch(element, depth + 1))}]`;
  return `{${some(Object.keys(value), (key) => `${sketchKey(key)}: ${sketch(Reflect.get(value, key), depth + 1)}`)}}`;
}

function sketchKey(key: string): string {
  return /^[\w$]{1,30}$/.test(key) ? key : sketch(key, 0);
}

function cut(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}
