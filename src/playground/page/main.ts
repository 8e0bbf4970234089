/** The playground's page: makes its parts and joins them. */
import './theme.css';
import './page.css';
import { createBindingsView } from '../bindings/view.js';
import { createEditor } from '../editor/editor.js';
import { createPhasesView } from '../phases/phases.js';
import { Runner } from '../run/runner.js';
import { createTimelineView } from '../timeline/view.js';
import { createTutorial, lessons } from '../tutorial/tutorial.js';
import { html } from './dom.js';
import { createTabs, type View } from './tabs.js';
import type { Program, Workbench } from './workbench.js';

const listeners: (() => void)[] = [];
const changed = (): void => listeners.forEach((listener) => listener());

const editor = createEditor(changed);

let opened: Program = lessons[0];

const workbench: Workbench = {
  program: () => opened,
  text: editor.text,
  onChange: (listener) => listeners.push(listener),
  reveal: editor.reveal,
  open(program) {
    opened = program;
    runner.reset();
    editor.setText(program.text);
  },
  show: (title) => results.select(title),
};

const lessonPane = html(
  'aside',
  { class: 'lesson-pane', 'aria-label': 'Tutorial' },
  createTutorial(workbench),
);

const runner = new Runner(workbench);

const toolbar = html('div', { class: 'toolbar' }, runner.controls, editor.formatButton);

const editorPane = html('section', { class: 'editor-pane', 'aria-label': 'Editor' }, toolbar, editor.element);

const pictures = [createBindingsView(workbench), createTimelineView(workbench)];
for (const { showRun } of pictures) runner.onOutcome(showRun);

const views: View[] = [runner.view, ...pictures, createPhasesView(workbench)];

const results = createTabs('Results', views);

document.body.append(
  html('header', { class: 'masthead' }, html('h1', {}, 'Timber')),
  html('main', {}, lessonPane, editorPane, html('section', { class: 'result-pane' }, results.element)),
);
workbench.open(opened);
results.refresh();
