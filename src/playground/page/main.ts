/** The playground's page: makes its parts and joins them. */
import './theme.css';
import './page.css';
import { createTutorial, lessons } from '../tutorial/tutorial.js';
import { html } from './dom.js';
import { createTabs, type View } from './tabs.js';
import type { Program, Workbench } from './workbench.js';

const listeners: (() => void)[] = [];
const changed = (): void => listeners.forEach((listener) => listener());

const source = html('textarea', { 'aria-label': 'Program', oninput: changed });

let opened: Program = lessons[0];

const workbench: Workbench = {
  program: () => opened,
  text: () => source.value,
  onChange: (listener) => listeners.push(listener),
  reveal: () => source.focus(),
  open(program) {
    opened = program;
    source.value = program.text;
    changed();
  },
  show: (title) => results.select(title),
};

const lessonPane = html(
  'aside',
  { class: 'lesson-pane', 'aria-label': 'Tutorial' },
  createTutorial(workbench),
);

const toolbar = html('div', { class: 'toolbar' });

const editorPane = html('section', { class: 'editor-pane', 'aria-label': 'Editor' }, toolbar, source);

const views: View[] = [{ title: 'Output', element: html('div') }];

const results = createTabs('Results', views);

document.body.append(
  html('header', { class: 'masthead' }, html('h1', {}, 'Timber')),
  html('main', {}, lessonPane, editorPane, html('section', { class: 'result-pane' }, results.element)),
);
workbench.open(opened);
results.refresh();
