import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { lessonsOf } from '../../scripts/lessons.js';
import { PHONE, programIn, showTab, usePlayground, writeProgram } from './browser.js';

const open = usePlayground();
const lessons = lessonsOf(readFileSync('docs/tutorial.md', 'utf8'));

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const titleOf = (page: Page) => page.locator('.lesson h2').textContent();
const outputOf = async (page: Page) => (await page.locator('.run-output').textContent())!.trimEnd();

async function run(page: Page, status = 'Finished') {
  await press(page, 'Run');
  await expect.poll(() => page.locator('.run-status').textContent()).toBe(status);
}

function chooseLesson(page: Page, title: string) {
  const index = lessons.findIndex((lesson) => lesson.title === title);
  return page.getByRole('combobox', { name: 'Lesson' }).selectOption({ index });
}

/** Does to the editor's text what one of the lesson's changes shows. */
async function makeChange(page: Page, index: number) {
  const change = page.locator('.lesson .change').nth(index);
  const textOf = async (lines: string) => (await change.locator(lines).allTextContents()).join('\n');
  const [program, before, after] = [
    await programIn(page),
    await textOf('span, del'),
    await textOf('span, ins'),
  ];
  expect(program).toContain(before);
  await writeProgram(page, program.replace(before, after));
}

test('each lesson leads to the next, and its program prints what it promises', async () => {
  const page = await open();
  for (const [index, { title, text }] of lessons.entries()) {
    if (index > 0) await press(page, `Next: ${title}`);
    expect(await titleOf(page)).toBe(title);
    await expect.poll(() => programIn(page)).toBe(text);
    await page.getByLabel('Clock').selectOption('virtual');
    await run(page);
    expect(await outputOf(page)).toBe(await page.locator('.lesson details pre').first().textContent());
  }
  expect(await page.locator('.lesson-steps button').allTextContents()).toEqual(['Back']);
});

test('a reader makes an illegal forward reference, sees it, mends it and shares it', async () => {
  const page = await open();
  const arrows = (kind: string) => page.locator(`.bindings figure .${kind}`).count();
  await chooseLesson(page, 'Recursive bindings');
  await makeChange(page, 0);
  await run(page, 'Failed');
  await showTab(page, 'Bindings');
  await expect.poll(() => arrows('illegal')).toBe(1);

  await makeChange(page, 1);
  await run(page);
  await showTab(page, 'Bindings');
  await expect.poll(() => arrows('illegal')).toBe(0);
  expect(await arrows('forward')).toBe(1);

  await press(page, 'Share');
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  const friend = await open({ fragment: new URL(link).hash });
  await expect.poll(() => programIn(friend)).toContain('tock = 2 : tick\ntick = 1 : tock');
  await run(friend);
  expect(await outputOf(friend)).toBe('[1,2,1,2,1]');
  await press(friend, 'Open the lesson’s program');
  await expect.poll(() => programIn(friend)).toBe(lessons[0].text);
});

test('a reload keeps the lesson, and another lesson does not undo a change', async () => {
  const page = await open();
  await chooseLesson(page, 'Guards');
  await makeChange(page, 0);
  await press(page, 'Next: Lists');
  await page.reload();
  await expect.poll(() => titleOf(page)).toBe('Lists');
  await press(page, 'Back');
  await expect.poll(() => programIn(page)).toContain('find some shade');
});

test('the editor offers the fix that the lesson on types promises', async () => {
  const page = await open();
  await chooseLesson(page, 'Types');
  await makeChange(page, 0);
  await page.locator('.problems .fix').click();
  await expect.poll(() => programIn(page)).toContain('label "Ada" 36');
});

test('a phone has no room for the editor beside a lesson, so the lesson shows its program', async () => {
  const page = await open(PHONE);
  const program = page.locator('.lesson-program');
  await expect.poll(() => program.isVisible()).toBe(true);
  expect(await program.textContent()).toBe(lessons[0].text.trimEnd());
  await page.setViewportSize({ width: 1200, height: 800 });
  await expect.poll(() => program.isVisible()).toBe(false);
});
