/** A binary heap: a queue that gives out its least item first. */
export class Heap<Item> {
  private items: Item[] = [];

  constructor(private readonly precedes: (left: Item, right: Item) => boolean) {}

  get size(): number {
    return this.items.length;
  }

  peek(): Item | undefined {
    return this.items.length > 0 ? this.items[0] : undefined;
  }

  push(item: Item): void {
    const { items } = this;
    let index = items.length;
    items.push(item);
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if (!this.precedes(item, items[parent])) break;
      items[index] = items[parent];
      index = parent;
    }
    items[index] = item;
  }

  /** Removes the least item, which must exist. */
  pop(): Item {
    const { items } = this;
    const least = items[0];
    const item = items.pop()!;
    if (items.length === 0) return least;
    let index = 0;
    for (let child = 1; child < items.length; child = 2 * index + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], item)) break;
      items[index] = items[child];
      index = child;
    }
    items[index] = item;
    return least;
  }

  keepOnly(isWanted: (item: Item) => boolean): void {
    const wanted = this.items.filter(isWanted);
    this.items = [];
    for (const item of wanted) this.push(item);
  }
}
