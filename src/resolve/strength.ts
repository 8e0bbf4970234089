/** Where two imported names clash, or two instances fit, the stronger wins silently. */
export const Strength = {
  /** What the library has gained since its first release, and so must not disturb what worked with that. */
  added: 0,
  /** The primitives, and what the first release added to timberc's Prelude. */
  weak: 1,
  strong: 2,
} as const;

export type Strength = (typeof Strength)[keyof typeof Strength];

/** The items than which no other is stronger. */
export function strongest<Item>(items: readonly Item[], strengthOf: (item: Item) => Strength): Item[] {
  const most = items.reduce<number>((best, item) => Math.max(best, strengthOf(item)), Strength.added);
  return items.filter((item) => strengthOf(item) === most);
}
