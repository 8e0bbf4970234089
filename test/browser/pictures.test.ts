/** The Bindings and Timeline tabs. */
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { PHONE, showTab, usePlayground, writeProgram } from './browser.js';

const open = usePlayground();

const lines = (...parts: string[]) => parts.map((part) => `${part}\n`).join('');
const poll = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 30_000 });
const texts = (page: Page, selector: string) => poll(() => page.locator(selector).allTextContents());
const count = (page: Page, selector: string) => poll(() => page.locator(selector).count());
const selected = (page: Page) => poll(() => page.evaluate(() => String(getSelection())));

async function bindingsOf(text: string) {
  const page = await open();
  await writeProgram(page, text);
  await showTab(page, 'Bindings');
  return page;
}

async function run(page: Page, tab: string) {
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await showTab(page, tab);
}

async function timelineOf(text: string) {
  const page = await open();
  await writeProgram(page, text);
  await page.getByLabel('Clock').selectOption('virtual');
  await run(page, 'Timeline');
  return page;
}

describe('bindings', () => {
  const [TICK, TOCK, MAIN] = ['tick = 1 : tock', 'tock = head tick + 1 : tick', 'main = take 5 tick'];

  test('an illegal look is red until it is mended', async () => {
    const page = await bindingsOf(lines(MAIN, TOCK, TICK));
    await texts(page, '.bindings figure .mark .code').toEqual(['tock', 'tick', 'main']);
    await texts(page, '.bindings figure .illegal').toEqual(['looks into']);
    await page.locator('.bindings figure .illegal .head').click();
    await selected(page).toBe('tock');

    await writeProgram(page, lines(MAIN, TICK, TOCK));
    await texts(page, '.bindings figure .mark .code').toEqual(['tick', 'tock', 'main']);
    await count(page, '.bindings figure .illegal').toBe(0);
    await count(page, '.bindings figure .forward').toBe(1);
    await count(page, '.bindings figure .plain').toBe(2);
  });

  test('a look that only a run finds is red until the next edit', async () => {
    const text = lines(
      'main = take 3 (ring (length [1 .. 30000]))',
      'ring n = a',
      '  where a = peek n : b',
      '        peek k = if k > 0 then head b else 0',
      '        b = 2 : a',
    );
    const page = await bindingsOf(text);
    await texts(page, '.bindings figcaption').toEqual(['Top level', 'Inside ring, at line 3']);
    await count(page, '.bindings figure .illegal').toBe(0);
    await run(page, 'Bindings');
    await texts(page, '.bindings figcaption').toEqual(['Inside ring, at line 3', 'Top level']);
    await count(page, '.bindings figure .illegal').toBe(1);
    await writeProgram(page, text.replace('head b', 'k'));
    await count(page, '.bindings figure .illegal').toBe(0);
  });

  test('a click or Enter goes to the source', async () => {
    const page = await bindingsOf(lines(TICK, TOCK, MAIN));
    await page.getByRole('button', { name: /^tock: value/ }).click();
    await selected(page).toBe('tock');
    await page.getByRole('button', { name: /^tock: value/ }).focus();
    await page.keyboard.press('ArrowDown');
    await texts(page, '.bindings .picture-details').toEqual([
      'main: value at line 3, in group 2. Uses tick.',
    ]);
    await page.keyboard.press('Enter');
    await selected(page).toBe('main');
  });

  test('a large module comes in pages, and does not widen a phone', async () => {
    const chain = Array.from({ length: 200 }, (_, n) => `value${n + 1} = value${n} + value${n >> 1}`);
    const page = await bindingsOf(lines('value0 = 1', ...chain));
    await count(page, '.bindings figure .mark').toBe(96);
    await page.getByRole('button', { name: 'Later' }).click();
    await texts(page, '.bindings figcaption').toContain('Top level: bindings 97 to 120 of 201');
    await page.setViewportSize(PHONE.viewport);
    await page.getByRole('button', { name: 'Result' }).click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  });

  test('an empty program is told what would appear', async () => {
    await texts(await bindingsOf('-- Nothing.\n'), '.bindings h3').toEqual(['No bindings yet']);
  });
});

describe('timeline', () => {
  test('has a lane for each object, and each message with its times', async () => {
    const page = await timelineOf(
      lines(
        'import POSIX',
        'struct Counter where',
        '  add :: Action',
        '  total :: Request Int',
        'counter = class',
        '  n := 0',
        '  add = action n := n + 1',
        '  total = request result n',
        '  result Counter {..}',
        'root :: RootType',
        'root world = class',
        '  clicks = new counter',
        '  result action',
        '    after (sec 2) send before (millisec 500) clicks.add',
        '    alarm <- after (sec 3) clicks.add',
        '    abort alarm',
        '    n <- clicks.total',
        '    result ()',
      ),
    );
    await texts(page, '.timeline .object').toContain('clicks');
    await texts(page, '.timeline .message .code').toEqual(expect.arrayContaining(['total', 'add']));
    await count(page, '.timeline .diagram .request').toBe(1);
    await count(page, '.timeline .diagram .delayed').toBe(2);
    await texts(page, '.timeline .deadline-time').toEqual(['2.5 s']);
    await texts(page, '.timeline .aborted').toEqual(['addaborted']);
    await page.getByRole('button', { name: /Baseline 2 s, deadline 2.5 s/ }).click();
    await selected(page).toBe('action');

    await writeProgram(page, 'main = 1\n');
    await count(page, '.timeline .picture-notice:visible').toBe(1);
    await run(page, 'Timeline');
    await texts(page, '.timeline h3').toEqual(['This run sent no messages']);
  });

  test('a long run comes in pages', async () => {
    const page = await timelineOf(
      lines(
        'import POSIX',
        'root :: RootType',
        'root world = class',
        '  tick n = action',
        '    if n > 0 then',
        '      after (sec 1) (tick (n - 1))',
        '  result tick 50000',
      ),
    );
    await count(page, '.timeline .message').toBe(100);
    await page.getByRole('button', { name: 'Later' }).press('Enter');
    await page.keyboard.press('Enter');
    await texts(page, '.timeline .pager span').toEqual([
      expect.stringMatching(/^Messages 201 to 300 of the first /),
    ]);
  });
});
