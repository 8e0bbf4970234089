import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { PHASES } from '../../src/dump/phases.js';
import { programIn, showTab, usePlayground, writeProgram } from './browser.js';

const open = usePlayground();

async function openWith(text: string): Promise<Page> {
  const page = await open();
  await writeProgram(page, text);
  return page;
}

/** What the command prints for the same program. */
function command(text: string, ...args: string[]) {
  const cwd = mkdtempSync(join(tmpdir(), 'timber-playground-'));
  writeFileSync(join(cwd, 'Main.t'), text);
  const result = spawnSync(process.execPath, [resolve('dist/timber.cjs'), ...args, 'Main.t'], {
    cwd,
    encoding: 'utf8',
  });
  rmSync(cwd, { recursive: true });
  return result;
}

const texts = (page: Page, selector: string) => expect.poll(() => page.locator(selector).allTextContents());
const program = (page: Page) => expect.poll(() => programIn(page));
const hasFocus = (page: Page) =>
  page.locator('.cm-content').evaluate((element) => element === document.activeElement);

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

test('names are coloured by what they stand for', async () => {
  const page = await openWith('data Tree = Leaf -- none\nmatch x = "of"\n');
  await texts(page, '.cm-line .token-enumMember').toEqual(['Leaf']);
  await texts(page, '.cm-line .token-keyword').toEqual(['data']);
  await texts(page, '.cm-line .token-function').toEqual(['match']);
  await texts(page, '.cm-line .token-comment').toEqual(['-- none']);
});

describe('diagnostics', () => {
  test('read as the command prints them, and a program’s text is no markup', async () => {
    const text = 'size :: Int\nsize = "<b>é😀</b>"\n\nmain = lenght [size]\n';
    const printed = command(text, 'check').stderr;
    expect(printed).toContain('hint:');
    const page = await openWith(text);
    await texts(page, '.problem-summary').toEqual(['2 errors']);
    const reports = await page.locator('.problems pre').allTextContents();
    expect(printed.replace(/\n+(?:Found )?2 errors.*\s*$/, '').trimEnd()).toBe(reports.join('\n\n'));
    await texts(page, '.cm-lintRange-error').toEqual(['"<b>é😀</b>"', 'lenght']);
    expect(await page.locator('.editor b').count()).toBe(0);
  });

  test('offer fixes, from the library too, which Undo takes back', async () => {
    const page = await openWith('main = lenght "abc"\n');
    await page.locator('.problems .fix', { hasText: 'length' }).click();
    await program(page).toBe('main = length "abc"\n');
    await texts(page, '.problem-summary').toEqual(['No problems']);
    await press(page, 'ControlOrMeta+Z');
    await program(page).toBe('main = lenght "abc"\n');

    await writeProgram(page, 'main = Map.size Map.empty\n');
    await page.locator('.problems .fix', { hasText: 'Data.Map' }).first().click();
    await texts(page, '.problem-summary').toEqual(['No problems']);
  });

  test('say when the browser’s stack is the limit, and the next program is checked', async () => {
    const page = await openWith(`main = ${'succ $ '.repeat(1500)}1\n`);
    await texts(page, '.problems').toEqual([expect.stringContaining("browser's stack")]);
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await texts(page, '.run-diagnostic').toEqual([expect.stringContaining("browser's stack")]);
    await writeProgram(page, 'main = 1\n');
    await texts(page, '.problem-summary').toEqual(['No problems']);
  });

  test('come from a new worker if the old one is stuck, and typing goes on meanwhile', async () => {
    const page = await openWith('main = nothing\n');
    await texts(page, '.problem-summary').toEqual(['1 error']);
    const worker = page.workers().find((each) => each.url().includes('compiler'))!;
    await worker.evaluate('addEventListener("message", () => { for (;;); })');
    await writeProgram(page, 'main = 1');
    await page.waitForTimeout(1000);
    await page.keyboard.type('2');
    await program(page).toBe('main = 12');
    await texts(page, '.problem-summary').toEqual(['No problems']);
    await expect.poll(() => page.workers().includes(worker)).toBe(false);
  });
});

test('a name’s type and comment show on hover, and by key', async () => {
  const page = await openWith('-- Twice `n`.\ndouble :: Int -> Int\ndouble n = n * 2\n\nmain = not True');
  await texts(page, '.cm-line .token-function').toEqual(['double', 'double', 'not']);
  await page.locator('.cm-line .token-function').nth(1).hover();
  await texts(page, '.description > *').toEqual(['double :: Int -> Int', 'Twice n.']);
  await page.mouse.move(0, 0);
  await press(page, 'ArrowLeft', 'ControlOrMeta+I');
  await texts(page, '.description pre').toEqual(['True :: Bool']);
});

test('completion knows locals and fields, and takes Enter only when it was asked for', async () => {
  const start = 'struct Pet where\n  nickname :: String\n\ngreet :: Pet -> String\ngreet animal = ';
  const page = await openWith(start);
  async function offered(label: string): Promise<void> {
    await expect
      .poll(async () => (await page.locator('.cm-completionLabel').allTextContents())[0])
      .toBe(label);
    // CodeMirror ignores keys for a moment after the list opens.
    await page.waitForTimeout(300);
  }
  await page.keyboard.type('anim');
  await offered('animal');
  await press(page, 'Tab', '.', 'Control+Space');
  await offered('nickname');
  await press(page, 'Enter');
  await page.keyboard.type(' ++ anim');
  await offered('animal');
  await press(page, 'Enter');
  await program(page).toBe(`${start}animal.nickname ++ anim\n`);
});

describe('the keyboard', () => {
  test('Enter keeps the indentation, and Tab adds to it', async () => {
    const page = await openWith('main = a\n  where\n    a = 1');
    await press(page, 'Enter', '2', 'Enter', 'Tab', '3', 'Enter', 'Shift+Tab', '4');
    await program(page).toBe('main = a\n  where\n    a = 1\n    2\n      3\n    4');
  });

  test('Tab leaves after Escape, and passes through without an edit', async () => {
    const page = await openWith('main = 1');
    await press(page, '2', 'Escape', 'Shift+Tab');
    expect(await hasFocus(page)).toBe(false);
    await press(page, 'Tab');
    expect(await hasFocus(page)).toBe(true);
    await press(page, 'Tab');
    expect(await hasFocus(page)).toBe(false);
    await program(page).toBe('main = 12');
  });

  test('the menu of quick fixes adds a signature', async () => {
    const page = await openWith('flag = not True');
    await press(page, 'ControlOrMeta+.');
    await texts(page, '.fix-menu :focus').toEqual(['Add the signature flag :: Bool']);
    await press(page, 'Enter');
    await program(page).toBe('flag :: Bool\nflag = not True');
    expect(await hasFocus(page)).toBe(true);
  });
});

test('Format tidies a program, and leaves one with a syntax error alone', async () => {
  const page = await openWith('main   =   [1,2]');
  await page.getByRole('button', { name: 'Format' }).click();
  await program(page).toBe('main = [1, 2]\n');
  await writeProgram(page, 'main   =   (1');
  await press(page, 'Shift+Alt+KeyF');
  await texts(page, '.editor-notice').toEqual(['Mend the syntax errors before formatting.']);
  await program(page).toBe('main   =   (1');
});

test('each phase shows what `timber dump` prints, and follows the text', async () => {
  const text = 'total [] = 0\ntotal (x : xs) = x + total xs\n\nmain = take 2 (repeat (total [1, 2]))\n';
  const page = await openWith(text);
  await showTab(page, 'Phases');
  for (const phase of PHASES) {
    await showTab(page, phase);
    await texts(page, '.phase-output:visible').toEqual([command(text, 'dump', phase).stdout]);
  }
  await page.getByRole('checkbox', { name: 'for strict mode' }).check();
  await texts(page, '.phase-output:visible').toEqual([command(text, 'dump', 'js', '--strict').stdout]);
  await writeProgram(page, 'main = nothing\n');
  await texts(page, '.phase-errors:visible').toEqual([expect.stringContaining('error[unknown-name]')]);
});
