/** Drives the built playground in Chromium. It is served from a sub-path, and may ask for nothing outside it. */
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { LOOPBACK, readSite, serveSite } from '../../src/cli/site-server.js';

const SUB_PATH = 'courses/timber/';

/** Without these, Chromium calls its maker's hosts at each start. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? paths.find((path) => existsSync(path));
  if (!path) throw new Error('These tests need Chromium. Put `chromium` on PATH, or its path in CHROMIUM.');
  return path;
}

/**
 * Call it at the top of a test file. The function that it gives opens the page in a fresh profile, at `fragment` if
 * there is one. A test fails if the page throws, or asks for what is not a file of the site.
 */
export function usePlayground(moreFlags: readonly string[] = []) {
  let browser: Browser;
  let server: Server;

  beforeAll(async () => {
    const files = [...readSite('dist/playground')];
    server = await serveSite(new Map(files.map(([name, file]) => [SUB_PATH + name, file])), 0);
    browser = await chromium.launch({ executablePath: findChromium(), args: [...FLAGS, ...moreFlags] });
  }, 120_000);

  afterAll(async () => {
    await browser?.close();
    server?.close();
  }, 120_000);

  return async ({ fragment = '', ...options }: BrowserContextOptions & { fragment?: string } = {}) => {
    const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${SUB_PATH}`;
    const context = await browser.newContext({ viewport: { width: 1360, height: 820 }, ...options });
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(`threw ${error.error().stack}`));
    context.on('request', (request) => {
      const isOwn = [address, 'blob:'].some((start) => request.url().startsWith(start));
      if (!isOwn) faults.push(`asked for ${request.url()}`);
    });
    context.on('response', (response) => {
      if (!response.ok()) faults.push(`got ${response.status()} for ${response.url()}`);
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    }, 60_000);
    const page = await context.newPage();
    await page.goto(address + fragment);
    return page;
  };
}

/** Replaces the text in the editor, as a paste would. */
export async function writeProgram(page: Page, text: string): Promise<void> {
  await page.locator('.editor-pane .cm-content').focus();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(text);
}

/** The lines that the editor has drawn, which are all those of a short program. */
export async function programIn(page: Page): Promise<string> {
  return (await page.locator('.editor-pane .cm-line').allTextContents()).join('\n');
}

export async function showTab(page: Page, name: string): Promise<void> {
  await page.getByRole('tab', { name, exact: true }).click();
}
