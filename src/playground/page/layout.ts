/** Puts the parts on the page. A narrow screen shows one pane at a time, and has a bar to choose it. */
import { createDivider } from './divider.js';
import { html } from './dom.js';
import { noticeArea } from './notice.js';

const PANES = ['Lesson', 'Code', 'Result'] as const;
type Pane = (typeof PANES)[number];

interface Parts {
  readonly menus: readonly HTMLElement[];
  readonly toolbar: readonly HTMLElement[];
  readonly lesson: HTMLElement;
  readonly editor: HTMLElement;
  readonly results: HTMLElement;
}

export interface Layout {
  showPane(pane: Pane): void;
}

/** `onResultShown` is for views that cannot draw themselves while they are hidden. */
export function layOut(
  { menus, toolbar, lesson, editor, results }: Parts,
  onResultShown: () => void,
): Layout {
  const switches = PANES.map((pane) =>
    html('button', { class: 'quiet', onclick: () => showPane(pane) }, pane),
  );

  function showPane(pane: Pane): void {
    const wasHidden = results.offsetParent === null;
    document.body.dataset.pane = pane;
    switches.forEach((button, index) => (button.ariaPressed = String(PANES[index] === pane)));
    if (pane === 'Result' && wasHidden) onResultShown();
  }

  const lessonToggle = html(
    'button',
    {
      class: 'quiet lesson-toggle',
      'aria-pressed': 'true',
      onclick: () => (lessonToggle.ariaPressed = String(!document.body.classList.toggle('without-lesson'))),
    },
    'Tutorial',
  );
  const lessonPane = html('aside', { class: 'lesson-pane', 'aria-label': 'Tutorial' }, lesson);
  const editorPane = html('section', { class: 'editor-pane', 'aria-label': 'Editor' }, editor);
  const resultPane = html('section', { class: 'result-pane', 'aria-label': 'Result' }, results);

  document.body.append(
    html(
      'header',
      { class: 'masthead' },
      html('img', { src: 'icon.svg', alt: '' }),
      html('h1', {}, 'Timber ', html('span', {}, 'playground')),
      html('nav', { 'aria-label': 'Programs' }, lessonToggle, ...menus),
    ),
    html(
      'main',
      {},
      lessonPane,
      createDivider('Size of the lesson', lessonPane),
      html(
        'div',
        { class: 'work' },
        html('div', { class: 'toolbar' }, ...toolbar),
        html(
          'div',
          { class: 'split' },
          editorPane,
          createDivider('Size of the editor', editorPane),
          resultPane,
        ),
      ),
    ),
    html('nav', { class: 'pane-switch', 'aria-label': 'Panes' }, ...switches),
    noticeArea,
  );
  return { showPane };
}
