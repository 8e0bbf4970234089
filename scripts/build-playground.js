/** Writes the playground, a static site whose URLs are all relative, to `dist/playground`. */
import { copyFileSync, existsSync, readdirSync } from 'node:fs';
import { lessonsModule } from './lessons.js';

const SOURCE = 'src/playground';
const SITE = 'dist/playground';

/** `src/playground/run/worker.ts` becomes `run-worker.js`, beside the page. */
function workers() {
  return readdirSync(SOURCE)
    .map((folder) => ({ in: `${SOURCE}/${folder}/worker.ts`, out: `${folder}-worker` }))
    .filter((worker) => existsSync(worker.in));
}

/** `bundle` is the build's call of esbuild, which notes the packages whose licences must go along. */
export async function buildPlayground(bundle) {
  await bundle(undefined, undefined, {
    entryPoints: [
      { in: `${SOURCE}/page/main.ts`, out: 'page' },
      { in: `${SOURCE}/run/frame.ts`, out: 'run-frame' },
      ...workers(),
    ],
    outdir: SITE,
    platform: 'browser',
    target: 'es2022',
    format: 'iife',
    minify: true,
    legalComments: 'none',
    loader: { '.t': 'text' },
    plugins: [lessonsModule],
  });
  for (const name of ['index.html', 'icon.svg']) copyFileSync(`${SOURCE}/${name}`, `${SITE}/${name}`);
}
