import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { MOST_CHARACTERS } from '../../src/playground/run/output-tail.js';
import { showTab, usePlayground, writeProgram } from './browser.js';

const open = usePlayground();
const SPIN = 'spin :: Int -> Int\nspin n = if n == 0 then 0 else spin (n `mod` 7 + 1)\n';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const outputOf = (page: Page) => page.locator('.run-output').textContent();
const reportOf = (page: Page) => page.locator('.run-reports').textContent();
const reach = (page: Page, status: string) =>
  expect.poll(() => page.locator('.run-status').textContent()).toBe(status);

async function run(page: Page, text: string, status: string) {
  await writeProgram(page, text);
  await press(page, 'Run');
  await reach(page, status);
}

test('output is text, and input comes from its box', async () => {
  const page = await open();
  await page.locator('.run-input summary').click();
  await page.getByLabel('Standard input').fill('<img src=x>');
  await run(page, 'main = do\n  text <- getContents\n  putStr ("<b>é" ++ text)\n', 'Finished');
  expect(await outputOf(page)).toBe('<b>é<img src=x>\n');
});

test('the mode is lazy or strict, and the keyboard runs the program', async () => {
  const page = await open();
  await run(page, 'main = const 1 (error "<i>needed</i>")\n', 'Finished');
  await page.getByLabel('Evaluation', { exact: true }).selectOption('strict');
  await page.keyboard.press('ControlOrMeta+Enter');
  await reach(page, 'Failed');
  expect(await reportOf(page)).toContain('<i>needed</i>');
});

test('real time waits, and virtual time does not', async () => {
  const page = await open();
  const text = `import POSIX
root :: RootType
root world = class
  env = new posix world
  say text = action
    env.stdout.write text
    result ()
  result action
    after (millisec 50) send say "soon "
    after (sec 3600) send say "late"
`;
  await run(page, text, 'Running…');
  await expect.poll(() => outputOf(page)).toBe('soon ');
  await page.getByLabel('Clock', { exact: true }).selectOption('virtual');
  await press(page, 'Run');
  await reach(page, 'Finished');
  expect(await outputOf(page)).toBe('soon late');
});

test('all that is written before an endless loop appears, and Stop ends the workers', async () => {
  const page = await open();
  const text = `${SPIN}main = do\n  forall i <- [1 .. 20000] do print i\n  putStr "last"\n  print (spin 1)\n`;
  await run(page, text, 'Running…');
  await expect.poll(async () => (await outputOf(page))!.slice(-10)).toBe('20000\nlast');
  const workers = () => page.workers().filter((each) => each.url().startsWith('blob:'));
  expect(workers()).not.toEqual([]);
  await press(page, 'Stop');
  await reach(page, 'Stopped');
  await expect.poll(workers).toEqual([]);
  await run(page, 'main = "again"\n', 'Finished');
  expect(await outputOf(page)).toBe('again\n');
});

test.each([
  ['lines', 'main = unlines (map show [1 ..])\n'],
  ['one line', 'main = [1 ..]\n'],
  ['both streams', 'main = do\n  forall i <- [1 ..] do\n    putStr "a"\n    putErr "b"\n'],
])('endless output of %s is cut to its end, and goes on', async (_kind, text) => {
  const page = await open();
  await run(page, text, 'Running…');
  await page.locator('.run-cut').waitFor();
  await page
    .locator('.run-output span')
    .first()
    .evaluate((span) => span.classList.add('old'));
  await page.locator('.run-output .old').waitFor({ state: 'detached' });
  await press(page, 'Stop');
  await reach(page, 'Stopped');
  expect((await outputOf(page))!.length).toBeLessThanOrEqual(MOST_CHARACTERS);
});

test('a forward reference has its tested hint, and links into the editor', async () => {
  const page = await open();
  await run(page, 'first = head second : []\nsecond = 2 : first\nmain = first\n', 'Failed');
  expect(await reportOf(page)).toContain('Declare second before first. In that order, the bindings work.');
  await page.getByRole('link', { name: 'Main.t:2:1' }).click();
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('second');
});

test('a failure is reported even if explaining it would never end', async () => {
  const page = await open();
  await run(page, `${SPIN}only [] = 0\nmain = only [spin 1] + 1\n`, 'Failed');
  expect(await reportOf(page)).toContain('match-failure');
});

test('a runaway recursion is reported', async () => {
  const page = await open();
  await run(page, 'down :: Int -> Int\ndown n = 1 + down (n + 1)\nmain = down 0\n', 'Failed');
  expect(await reportOf(page)).toContain('The recursion in down went deeper');
});

test('a program with errors is not run', async () => {
  const page = await open();
  await run(page, 'main = lenght "abc"\n', 'Not run: the program has errors');
  expect(await reportOf(page)).toContain('length');
});

test('a program that is stopped in an endless method still has its timeline', async () => {
  const page = await open();
  const text = `${SPIN}
worker = class
  labour = action
    putStrLn "begun"
    print (spin 1)
  result labour

main = do
  tireless = new worker
  tireless
`;
  await run(page, text, 'Running…');
  await expect.poll(() => outputOf(page)).toBe('begun\n');
  await press(page, 'Stop');
  await showTab(page, 'Timeline');
  await expect.poll(() => page.locator('.timeline').textContent()).toMatch(/tireless.*labour/s);
});
