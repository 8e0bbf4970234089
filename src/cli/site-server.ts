/** Serves a static site from memory, on loopback. No path from a request ever reaches the disk. */
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { extname, join } from 'node:path';

/** The contents of each file, by its name. */
export type Site = ReadonlyMap<string, Uint8Array>;

export const LOOPBACK = '127.0.0.1';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

export function readSite(folder: string): Site {
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

/** Port 0 stands for any that is free. */
export function serveSite(site: Site, port: number): Promise<Server> {
  const server = createServer(({ method, url = '/' }, response) => {
    const answer = (status: number, name: string, body: Uint8Array | string): void => {
      response.writeHead(status, {
        'Content-Type': `${MEDIA_TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8`,
        'X-Content-Type-Options': 'nosniff',
        'Cache-Control': 'no-cache',
        Allow: 'GET, HEAD',
      });
      response.end(body);
    };
    const name = url.replace(/\?.*/, '').replace(/\/$/, '/index.html').slice(1);
    const file = site.get(name);
    if (method !== 'GET' && method !== 'HEAD') answer(405, '', 'The playground can only be read.\n');
    else if (file) answer(200, name, file);
    else answer(404, '', 'The playground has no such file.\n');
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, LOOPBACK, () => resolve(server));
  });
}
