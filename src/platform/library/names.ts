/** Timber's names in JavaScript and TypeScript text. */

/** As a property or an export. Both may be keywords, and in quotes they may be anything: `"<+>"`, `"sum'"`. */
export function memberName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : JSON.stringify(name);
}

/** An identifier for the export at `index`. It is no keyword, and no other export has it. */
export function localName(name: string, index: number): string {
  return `${name.replace(/\W/g, '')}$${index}`;
}

/** The clause that gives each export its Timber name. */
export function exportClause(names: readonly string[]): string {
  const items = names.map((name, index) => `  ${localName(name, index)} as ${memberName(name)},\n`);
  return `export {\n${items.join('')}};`;
}
