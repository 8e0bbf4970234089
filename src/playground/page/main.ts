/** The playground's page: makes its parts and joins them. */
import './theme.css';
import './page.css';
import { createBindingsView } from '../bindings/view.js';
import { createEditor } from '../editor/editor.js';
import { createPhasesView } from '../phases/phases.js';
import { Runner } from '../run/runner.js';
import { createTimelineView } from '../timeline/view.js';
import { createTutorial, lessons } from '../tutorial/tutorial.js';
import { layOut } from './layout.js';
import { Programs } from './programs.js';
import { followLinks, shareButton } from './sharing.js';
import { createTabs } from './tabs.js';
import type { Workbench } from './workbench.js';

const editor = createEditor(() => programs.changed());

const workbench: Workbench = {
  program: () => programs.current,
  text: editor.text,
  onChange: (listener) => programs.onChange(listener),
  reveal(span) {
    layout.showPane('Code');
    editor.reveal(span);
  },
  open: (program) => programs.open(program),
  show(title) {
    layout.showPane('Result');
    results.select(title);
  },
};

const runner: Runner = new Runner(workbench);
const programs: Programs = new Programs({ editor, runner, lessons, onChosen: () => layout.showPane('Code') });
for (const settings of [runner.controls, runner.view.element])
  settings.addEventListener('input', () => programs.changed());

const pictures = [createBindingsView(workbench), createTimelineView(workbench)];
for (const { showRun } of pictures) runner.onOutcome(showRun);

const results = createTabs('Results', [runner.view, ...pictures, createPhasesView(workbench)]);

const layout = layOut(
  {
    menus: [...programs.menus(), shareButton(programs)],
    toolbar: [programs.title, programs.resetButton, editor.formatButton, runner.controls],
    lesson: createTutorial(workbench),
    editor: editor.element,
    results: results.element,
  },
  results.refresh,
);

programs.open(programs.current);
layout.showPane(lessons.some((lesson) => lesson === programs.current) ? 'Lesson' : 'Code');
results.refresh();
followLinks(programs);
