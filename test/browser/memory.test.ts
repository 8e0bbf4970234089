import { expect, test } from 'vitest';
import { usePlayground, writeProgram } from './browser.js';

const open = usePlayground(['--js-flags=--max-old-space-size=300']);

test('a program that fills the memory is ended, and the next one runs', async () => {
  const page = await open();
  await writeProgram(
    page,
    'main = do\n  line <- getLine\n  print (if line == Just "" then head (reverse [1 ..]) else 7)\n',
  );
  // Playwright gives up on a page once any frame of it has crashed, so the page goes on by itself and tells another.
  const observer = await page.context().newPage();
  await observer.goto(page.url());
  await page.evaluate(async () => {
    const text = (name) => document.querySelector(name).textContent;
    const runWith = async (input, status) => {
      document.querySelector('.run-input textarea').value = input;
      document.querySelector('.run-controls .primary').click();
      while (text('.run-status') !== status) await new Promise((resolve) => setTimeout(resolve, 100));
      localStorage.setItem(status, text('.run-output') + text('.run-reports'));
    };
    void runWith('\n', 'Stopped').then(() => runWith('x\n', 'Finished'));
  });
  const shown = (status) => observer.evaluate((key) => localStorage.getItem(key), status);
  await expect.poll(() => shown('Finished'), { timeout: 100_000 }).toBe('7\n');
  expect(await shown('Stopped')).toContain('filled the memory');
});
