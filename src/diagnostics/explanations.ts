/** Reads the explanation of each code out of docs/diagnostics.md, which is their one source. */

export interface Explanation {
  /** The heading under which the page lists it. */
  readonly topic: string;
  readonly code: string;
  readonly why: string;
  readonly wrong: string;
  readonly mended: string;
}

export function parseExplanations(page: string): Explanation[] {
  return sectionsOf(page.replaceAll('\r\n', '\n'), '##').flatMap(([topic, entries]) =>
    sectionsOf(entries, '###').map(([code, text]) => ({
      topic,
      code,
      why: text.split(/^Wrong:$/m)[0].trim(),
      wrong: blockIn(text, 'timber wrong'),
      mended: blockIn(text, 'timber mended'),
    })),
  );
}

/** Each heading of that level, with the text under it. */
function sectionsOf(text: string, marker: string): [heading: string, body: string][] {
  const [, ...sections] = text.split(`\n${marker} `);
  return sections.map((section) => {
    const end = section.indexOf('\n');
    return [section.slice(0, end), section.slice(end)];
  });
}

function blockIn(text: string, label: string): string {
  const [, rest = ''] = text.split(`\`\`\`${label}\n`);
  return rest.split('```')[0];
}

export function renderExplanation({ code, why, wrong, mended }: Explanation): string {
  const indented = (program: string): string => program.replace(/^(?=.)/gm, '    ');
  return `${code}\n\n${why}\n\nWrong:\n\n${indented(wrong)}\nMended:\n\n${indented(mended)}`;
}

export function renderIndex(explanations: readonly Explanation[]): string {
  const lines = explanations.flatMap(({ topic, code }, index) =>
    topic === explanations[index - 1]?.topic ? [`  ${code}`] : ['', topic, `  ${code}`],
  );
  return `\`timber explain CODE\` explains any of these.\n${lines.join('\n')}\n`;
}
