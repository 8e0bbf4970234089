import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folderWith, ROOT, TIMBER, timber } from './support/command.js';

const SITE = join(ROOT, 'dist/playground');

async function startServer(): Promise<URL> {
  const server = spawn(process.execPath, [TIMBER, 'playground', '--port', '0']);
  onTestFinished(() => void server.kill());
  const [line] = await once(server.stdout, 'data');
  return new URL(String(line).trim());
}

/** `fetch` would tidy the path before sending it. */
async function statusOf({ hostname, port }: URL, path: string, method = 'GET') {
  const [response] = await once(request({ hostname, port, path, method, agent: false }).end(), 'response');
  response.resume();
  return response.statusCode;
}

describe('the server', () => {
  test('gives out the page and its script on loopback', async () => {
    const address = await startServer();
    expect(address.hostname).toBe('127.0.0.1');
    expect(await (await fetch(`${address}?from=notes`)).text()).toContain('<title>Timber playground</title>');
    const script = await fetch(`${address}page.js`);
    expect(script.headers.get('content-type')).toBe('text/javascript; charset=utf-8');
    expect(await script.text()).toBe(readFileSync(join(SITE, 'page.js'), 'utf8'));
  });

  test('gives out nothing else', async () => {
    const address = await startServer();
    for (const path of [
      '/../timber.cjs',
      '/%2e%2e/timber.cjs',
      '/..\\timber.cjs',
      '/package.json',
      '/%',
      '//',
    ])
      expect(await statusOf(address, path), path).toBe(404);
    expect(await statusOf(address, '/', 'POST')).toBe(405);
    expect(await statusOf(address, '/', 'HEAD')).toBe(200);
  });

  test('says that a port is taken', async () => {
    const { port } = await startServer();
    expect(timber(['playground', '--port', port])).toEqual({
      status: 2,
      stdout: '',
      stderr: `error: cannot serve on port ${port}: it is in use. Choose another with --port\n`,
    });
  });

  test.each(['http', '-1', '65536', '1.5'])('refuses the port %s', (port) => {
    const { status, stderr } = timber(['playground', '--port', port]);
    expect(status).toBe(2);
    expect(stderr).toContain('A port is a whole number from 0 to 65535.');
  });
});

describe('the static site', () => {
  test('is under 800 kB gzipped', () => {
    const sizes = readdirSync(SITE).map((name) => gzipSync(readFileSync(join(SITE, name))).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(800_000);
  });

  test('is written to a new folder, and over an earlier copy', () => {
    const cwd = folderWith({});
    const folder = join(cwd, 'www/timber');
    expect(timber(['playground', '-o', 'www/timber'], { cwd }).status).toBe(0);
    expect(readdirSync(folder)).toEqual(readdirSync(SITE));
    writeFileSync(join(folder, 'page.css'), 'old');
    expect(timber(['playground', '-o', 'www/timber'], { cwd }).status).toBe(0);
    expect(readFileSync(join(folder, 'page.css'))).toEqual(readFileSync(join(SITE, 'page.css')));
  });

  test("is not written over someone's own page", () => {
    const cwd = folderWith({ 'index.html': 'mine' });
    const { status, stderr } = timber(['playground', '-o', '.'], { cwd });
    expect(status).toBe(2);
    expect(stderr).toContain('will not write over index.html');
    expect(readdirSync(cwd)).toEqual(['index.html']);
    expect(readFileSync(join(cwd, 'index.html'), 'utf8')).toBe('mine');
  });

  test('is not written over a file', () => {
    const { status, stderr } = timber(['playground', '-o', 'Main.t'], { cwd: folderWith({ 'Main.t': '' }) });
    expect([status, stderr]).toEqual([2, 'error: cannot write to Main.t: it is a file, not a folder\n']);
  });
});
