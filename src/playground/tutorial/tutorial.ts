/** The pane that shows one lesson, and the ways to the others. */
import './tutorial.css';
import lessons from 'tutorial:lessons';
import { html } from '../page/dom.js';
import type { Workbench } from '../page/workbench.js';
import type { Prose } from './lesson.js';

export { lessons };

function render(prose: Prose): Node | string {
  if (typeof prose === 'string') return prose;
  return html(prose.tag, { class: prose.class }, ...prose.children.map(render));
}

/** The pane shows the lesson whose program is in the editor. While another program is there, it keeps its place. */
export function createTutorial(workbench: Workbench): HTMLElement {
  let shown = 0;
  const open = (index: number): void => workbench.open(lessons[index]);

  const menu = html(
    'select',
    { 'aria-label': 'Lesson', onchange: () => open(menu.selectedIndex) },
    ...lessons.map(({ title }, index) => html('option', {}, `${index + 1}. ${title}`)),
  );
  const heading = html('h2', { tabindex: -1 });
  const progress = html('p', { class: 'lesson-progress' });
  const body = html('div');
  const footer = html('nav', { class: 'lesson-steps', 'aria-label': 'Other lessons' });
  const elsewhere = html(
    'p',
    { class: 'lesson-elsewhere', hidden: true },
    'The editor has another program.',
    html('button', { onclick: () => stepTo(shown) }, 'Open the lesson’s program'),
  );
  const article = html('article', { class: 'lesson' }, progress, heading, elsewhere, body, footer);

  /** The button that was pressed goes away, so the keyboard needs a new place. */
  function stepTo(index: number): void {
    open(index);
    heading.focus({ preventScroll: true });
  }

  function stepButton(index: number, label: string, style?: string): HTMLElement | string {
    return index in lessons ? html('button', { class: style, onclick: () => stepTo(index) }, label) : '';
  }

  function show(index: number): void {
    shown = index;
    menu.selectedIndex = index;
    progress.textContent = `Lesson ${index + 1} of ${lessons.length}`;
    heading.textContent = lessons[index].title;
    body.replaceChildren(...lessons[index].prose.map(render));
    footer.replaceChildren(
      stepButton(index - 1, 'Back'),
      stepButton(index + 1, `Next: ${lessons[index + 1]?.title}`, 'primary'),
    );
    article.scrollTop = 0;
  }

  workbench.onChange(() => {
    const index = lessons.findIndex(({ key }) => key === workbench.program().key);
    elsewhere.hidden = index >= 0;
    if (index >= 0 && index !== shown) show(index);
  });
  show(shown);
  return html('div', { class: 'tutorial' }, html('div', { class: 'lesson-menu' }, menu), article);
}
