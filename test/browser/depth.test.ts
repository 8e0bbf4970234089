import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { DEEP_PROGRAMS, modesOf } from '../support/deep-programs.js';
import { usePlayground, writeProgram } from './browser.js';

const open = usePlayground();

/** What the page shows once the run has ended. */
async function run(page: Page, source: string, mode: string) {
  await writeProgram(page, source);
  await page.getByLabel('Evaluation', { exact: true }).selectOption(mode);
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect
    .poll(() => page.locator('.run-status').textContent(), { timeout: 90_000 })
    .toMatch(/Finished|Failed/);
  return {
    output: await page.locator('.run-output').textContent(),
    report: await page.locator('.run-reports').textContent(),
  };
}

test('recursion of every kind goes 100,000 deep', async () => {
  const page = await open();
  for (const [name, [source, printed]] of Object.entries(DEEP_PROGRAMS)) {
    for (const mode of modesOf(source))
      expect
        .soft(await run(page, source, mode), `${name}, ${mode}`)
        .toEqual({ output: `${printed}\n`, report: '' });
  }
});

test("a runaway recursion ends at the browser's limit, and the page goes on", async () => {
  const page = await open();
  const { report } = await run(page, 'climb n = 1 + climb (n + 1)\nmain = climb 0\n', 'lazy');
  expect(report).toContain('The recursion in climb');
  expect(report).toContain("This is the browser's limit.");
  expect((await run(page, 'main = 1 + 1\n', 'lazy')).output).toBe('2\n');
});
