/** One visit from start to end, by someone who has only the page and types as its lessons say. */
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { programIn, showTab, usePlayground } from './browser.js';

const open = usePlayground();

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const arrows = (page: Page, kind: string) => page.locator(`.bindings figure .${kind}`);

async function run(page: Page, status: string): Promise<string> {
  await button(page, 'Run').click();
  await expect.poll(() => page.locator('.run-status').textContent()).toBe(status);
  return page.locator('.run-view').innerText();
}

async function retypeLine(page: Page, line: string, text: string): Promise<void> {
  await page.locator('.editor-pane .cm-line', { hasText: line }).click();
  await page.keyboard.press('End');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.type(text);
}

test('a newcomer follows the tutorial, makes an illegal forward reference, sees it, mends it and shares it', async () => {
  const page = await open({ permissions: ['clipboard-read', 'clipboard-write'] });
  expect(await run(page, 'Finished')).toContain('Hello, Timber!\n42');
  await retypeLine(page, 'print (double 21)', 'print (double (double 21))');
  expect(await run(page, 'Finished')).toContain('Hello, Timber!\n84');

  while ((await page.locator('.lesson h2').textContent()) !== 'Recursive bindings')
    await button(page, /^Next/).click();
  expect(await run(page, 'Finished')).toContain('[1,2,1,2,1]');
  await showTab(page, 'Bindings');
  await expect.poll(() => arrows(page, 'forward').count()).toBe(1);
  expect(await arrows(page, 'illegal').count()).toBe(0);

  await page.locator('.editor-pane .cm-line').first().click();
  await page.keyboard.press('Alt+ArrowDown');
  expect(await run(page, 'Failed')).toContain('illegal-forward-reference');
  await showTab(page, 'Bindings');
  await expect.poll(() => arrows(page, 'illegal').count()).toBe(1);
  const label = arrows(page, 'illegal').getByText('looks into', { exact: true });
  const isRed = async () => {
    // An element has no colour if the picture has just been drawn again.
    const colour = await label.evaluate((element) => getComputedStyle(element).fill);
    const [red, green, blue] = colour.match(/\d+/g)?.map(Number) ?? [];
    return red > 2 * (green + blue);
  };
  await expect.poll(isRed).toBe(true);
  await button(page, /^tock: value/).click();
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('tock');

  await retypeLine(page, 'head tick', 'tock = 2 : tick');
  expect(await run(page, 'Finished')).toContain('[1,2,1,2,1]');
  await showTab(page, 'Bindings');
  await expect.poll(() => arrows(page, 'forward').count()).toBe(1);
  expect(await arrows(page, 'illegal').count()).toBe(0);

  await button(page, 'Share').click();
  await page.getByText('The link is copied.').waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toContain('/courses/timber/#code=');

  const friend = await open({ fragment: new URL(link).hash });
  expect(friend.url()).toBe(link);
  await expect.poll(() => programIn(friend)).toBe(await programIn(page));
  // Once the compiler has drawn the picture, a run would have had time to start too.
  await showTab(friend, 'Bindings');
  await expect.poll(() => arrows(friend, 'forward').count()).toBe(1);
  expect(await friend.locator('.run-status').textContent()).toBe('');
  expect(await friend.locator('.run-output').textContent()).toBe('');
  expect(await run(friend, 'Finished')).toContain('[1,2,1,2,1]');
});
