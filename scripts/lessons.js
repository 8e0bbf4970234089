/** Turns the manual's tutorial into the playground's lessons, as `src/playground/tutorial/lesson.ts` describes them. */
import { readFileSync } from 'node:fs';
import { marked } from 'marked';

const TUTORIAL = 'docs/tutorial.md';

const LINE_TAGS = { '+': 'ins', '-': 'del', ' ': 'span' };

/** Gives esbuild the module `tutorial:lessons`. */
export const lessonsModule = {
  name: 'lessons',
  setup(plugin) {
    plugin.onResolve({ filter: /^tutorial:lessons$/ }, () => ({ path: TUTORIAL, namespace: 'lessons' }));
    plugin.onLoad({ filter: /./, namespace: 'lessons' }, ({ path }) => ({
      contents: JSON.stringify(lessonsOf(readFileSync(path, 'utf8'))),
      loader: 'json',
    }));
  },
};

/** Each `##` heading starts a lesson. What comes before the first is for the manual alone. */
export function lessonsOf(markdown) {
  const sections = [];
  for (const token of marked.lexer(markdown)) {
    if (token.type === 'heading' && token.depth === 2) sections.push({ title: token.text, tokens: [] });
    else sections.at(-1)?.tokens.push(token);
  }
  return sections.map(lessonOf);
}

function lessonOf({ title, tokens }) {
  const program = tokens.find(({ lang }) => lang === 'timber');
  if (!program) throw new Error(`The lesson "${title}" has no program.`);
  return {
    key: `lesson/${title.toLowerCase().replace(/\W+/g, '-')}`,
    title,
    text: `${program.text}\n`,
    prose: tokens.flatMap(proseOf),
  };
}

function proseOf(token) {
  const children = token.tokens?.flatMap(proseOf) ?? [token.text];
  switch (token.type) {
    case 'space':
      return [];
    // The site does not carry the rest of the manual, so a link is just its words.
    case 'link':
    case 'text':
      return children;
    case 'heading':
      return { tag: `h${token.depth}`, children };
    case 'paragraph':
      return { tag: 'p', children };
    case 'codespan':
      return { tag: 'code', children };
    case 'strong':
    case 'em':
      return { tag: token.type, children };
    case 'code':
      if (token.lang === 'timber') return { tag: 'pre', class: 'lesson-program', children };
      if (token.lang === 'diff') return changeOf(token.text);
      if (token.lang.startsWith('output')) return folded('What you should see', { tag: 'pre', children });
  }
  throw new Error(`A lesson cannot show this: ${token.raw}`);
}

function changeOf(diff) {
  const lines = diff.split('\n').map((line) => ({ tag: LINE_TAGS[line[0]], children: [line.slice(1)] }));
  return { tag: 'pre', class: 'change', children: lines };
}

function folded(summary, content) {
  return { tag: 'details', children: [{ tag: 'summary', children: [summary] }, content] };
}
