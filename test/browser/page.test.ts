import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { PHONE, programIn, usePlayground, writeProgram } from './browser.js';

const open = usePlayground();

const MINE = 'main = "mine: é 😀 <b>"';
const THEIRS = 'main = "theirs"';

const packed = (text: string) => gzipSync(text).toString('base64url');
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const shows = (page: Page, text: string) => expect.poll(() => programIn(page)).toBe(text);
const says = (page: Page, words: string) =>
  expect.poll(() => page.locator('.notice').textContent()).toContain(words);

async function choose(page: Page, menu: string, title: string): Promise<void> {
  await button(page, menu).click();
  await page
    .getByRole('menuitem')
    .filter({ has: page.getByText(title, { exact: true }) })
    .click();
}

describe('saved work', () => {
  test('survives a reload, with its settings', async () => {
    const page = await open();
    await choose(page, 'My work', 'New program');
    await writeProgram(page, MINE);
    await page.getByLabel('Evaluation').selectOption('strict');
    await page.reload();
    await shows(page, MINE);
    expect(await page.getByLabel('Evaluation').inputValue()).toBe('strict');
  });

  test('survives the opening of a lesson, an example and a link', async () => {
    const page = await open();
    await choose(page, 'My work', 'New program');
    await writeProgram(page, MINE);
    await page.getByRole('button', { name: /^Next/ }).click();
    await choose(page, 'Examples', 'Primes');
    expect(await programIn(page)).toContain('module Primes');
    await page.goto(`${page.url()}#code=${packed(THEIRS)}`);
    await shows(page, THEIRS);
    await page.reload();
    await choose(page, 'My work', 'My program');
    await shows(page, MINE);
  });

  test('can be reset, and the reset undone', async () => {
    const page = await open();
    const first = await programIn(page);
    await writeProgram(page, MINE);
    await button(page, 'Reset').click();
    await shows(page, first);
    await button(page, 'Undo').click();
    await shows(page, MINE);
  });

  test('is the same in two tabs', async () => {
    const page = await open();
    const other = await page.context().newPage();
    await other.goto(page.url());
    await writeProgram(other, MINE);
    await shows(page, MINE);
  });

  test('stays in the page, with a warning, when the storage is full', async () => {
    const page = await open();
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('full', 'QuotaExceededError');
      };
    });
    await choose(page, 'My work', 'New program');
    await writeProgram(page, MINE);
    await says(page, 'not saving your work');
    await choose(page, 'Examples', 'Primes');
    await choose(page, 'My work', 'My program');
    await shows(page, MINE);
  });

  test('that cannot be read is passed over', async () => {
    const page = await open();
    const first = await programIn(page);
    await writeProgram(page, MINE);
    await page.evaluate(() => {
      for (const key of Object.keys(localStorage)) localStorage.setItem(key, '{"program":');
      sessionStorage.clear();
    });
    await page.reload();
    await shows(page, first);
  });
});

describe('a link', () => {
  test('carries the text and the settings to another browser', async () => {
    const page = await open({ permissions: ['clipboard-read', 'clipboard-write'] });
    await choose(page, 'Examples', 'Word count');
    const input = await page.locator('.run-input textarea').inputValue();
    await writeProgram(page, MINE);
    await page.getByLabel('Evaluation').selectOption('strict');
    await page.getByLabel('Clock').selectOption('virtual');
    await button(page, 'Share').click();
    await says(page, 'copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());

    const friend = await open({ fragment: new URL(page.url()).hash });
    await shows(friend, MINE);
    expect(await friend.getByLabel('Evaluation').inputValue()).toBe('strict');
    expect(await friend.getByLabel('Clock').inputValue()).toBe('virtual');
    expect(input).toContain('café');
    expect(await friend.locator('.run-input textarea').inputValue()).toBe(input);
  });

  test('shows what was sent each time, and keeps the changes made to it', async () => {
    const page = await open({ fragment: `#code=${packed(THEIRS)}` });
    await shows(page, THEIRS);
    const link = page.url();
    await writeProgram(page, MINE);
    await expect.poll(() => page.url()).not.toContain('#');
    await page.reload();
    await shows(page, MINE);
    await page.goto(link);
    await shows(page, THEIRS);
    await choose(page, 'My work', 'Shared program');
    await shows(page, MINE);
  });

  test.each([
    ['cut short', () => packed(THEIRS).slice(0, -5), 'damaged'],
    ['garbled', () => '%%%', 'damaged'],
    ['too large', () => packed(' '.repeat(2_000_000)), 'more than 1 MB'],
  ])('that is %s is explained, and loses nothing', async (_, code, words) => {
    const page = await open();
    await writeProgram(page, MINE);
    const address = page.url();
    await page.goto('about:blank');
    await page.goto(`${address}#code=${code()}`);
    await says(page, words);
    await shows(page, MINE);
  });
});

test('the menu has every example that a browser can run, and each runs', async () => {
  const page = await open();
  await button(page, 'Examples').click();
  const titles = await page.getByRole('menuitem').locator('strong').allTextContents();
  await page.keyboard.press('Escape');
  const files = ['Chat.t', 'Miner.t'];
  for (const title of titles) {
    await choose(page, 'Examples', title);
    const name = /^module (\w+)/m.exec(await programIn(page))![1];
    files.push(`${name}.t`);
    await button(page, 'Run').click();
    await expect
      .poll(() => page.locator('.run-status').textContent(), { message: title })
      .toMatch(/^Finished/);
    // The game's recorded output is for a seed that only an argument can give.
    if (name === 'Guess') continue;
    const expected = readFileSync(`examples/${name}.out`, 'utf8');
    expect(await page.locator('.run-output').textContent(), title).toContain(expected.split('\n')[0]);
  }
  expect(files.sort()).toEqual(readdirSync('examples').filter((name) => name.endsWith('.t')));
});

test('the keyboard alone works the menus, the dividers and the tabs', async () => {
  const page = await open();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const focused = () => page.locator(':focus');
  await press('Tab', 'Tab', 'Enter', 'ArrowDown', 'Enter');
  expect(await page.locator('.program-title').textContent()).toBe('Big numbers');
  expect(await focused().textContent()).toBe('Examples');

  const width = async () => (await page.locator('.editor-pane').boundingBox())!.width;
  const before = await width();
  await page.getByRole('separator', { name: 'Size of the editor' }).focus();
  await press('ArrowLeft');
  expect(await width()).toBeLessThan(before);

  await press('Tab', 'ArrowRight');
  expect(await focused().textContent()).toBe('Bindings');
  expect(await focused().getAttribute('aria-selected')).toBe('true');
});

test('a phone shows one pane at a time, and nothing sticks out', async () => {
  const page = await open(PHONE);
  async function expectOnly(pane: string): Promise<void> {
    for (const each of ['.lesson-pane', '.cm-editor', '.result-pane'])
      expect(await page.locator(each).isVisible(), each).toBe(each === pane);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  }
  await expectOnly('.lesson-pane');
  await button(page, 'Code').tap();
  await expectOnly('.cm-editor');
  await button(page, 'Run').tap();
  await expectOnly('.result-pane');
  expect(await button(page, 'Stop').isVisible()).toBe(true);
  await choose(page, 'Examples', 'Primes');
  await expectOnly('.cm-editor');
});

test('the colours follow the system', async () => {
  const page = await open({ colorScheme: 'light' });
  const red = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  expect(await red()).toBeGreaterThan(200);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await red()).toBeLessThan(50);
});
