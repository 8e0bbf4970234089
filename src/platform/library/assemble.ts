/** Joins a library with the pieces of the runtime that it reaches, in one ES module. */
import type { ForeignExport } from '../../core/foreign/types.js';
import type { Built } from '../../driver/program.js';
import type { RuntimeName } from '../../eval/emit/unit.js';
import type { ForeignPath } from '../../eval/hosts/node-foreign.js';
import type { SourceLookup } from '../../source/source-file.js';
import { readRuntime, runtimeFor } from '../standalone/assemble.js';
import { keepSources } from '../standalone/kept-sources.js';
import { exportClause, localName } from './names.js';

/** What `PortableHost` cannot serve. Streams and sockets are all reached through one of these. */
const NEEDS_NODE: ReadonlySet<RuntimeName> = new Set([
  'readWholeFile',
  'readPackedFile',
  'primWriteFile',
  'primAppendFile',
  'primReadBytes',
  'primWriteBytes',
  'primGetLine',
  'readAllInput',
  'streamInput',
  'primStandardInput',
  'primOpenToRead',
  'primOpenToWrite',
  'primListen',
  'primConnect',
]);

/** The paths in `foreign` lead from the module that is being written. */
export function assembleLibrary(
  built: Built,
  exports: readonly ForeignExport[],
  sources: SourceLookup,
  foreign: readonly ForeignPath[],
): string {
  const runtime = readRuntime();
  const needsNode = built.runtimeNames.some((name) => NEEDS_NODE.has(name));
  const host = needsNode ? 'NodeLibraryHost' : 'PortableHost';
  const { declarations, aliases } = runtimeFor(runtime, ['startLibrary', host, ...built.runtimeNames]);
  const files = foreign.map(
    ({ module, path }, index) =>
      `[${JSON.stringify(module)}, { path: ${JSON.stringify(path)}, exports: $foreign${index} }]`,
  );
  const kept = keepSources(built.program, sources);
  const names = exports.map(({ name }) => name);
  return [
    '// A Timber library, compiled by `timber build --library`.',
    ...foreign.map(
      ({ path }, index) => `import * as $foreign${index} from ${JSON.stringify(specifier(path))};`,
    ),
    ...(needsNode
      ? ["import { createRequire } from 'node:module';", 'const require = createRequire(process.execPath);']
      : []),
    ...declarations,
    `const [${names.map(localName).join(', ')}] = (() => {`,
    ...aliases,
    `const $code = ${built.javascript};`,
    `return startLibrary($code, new ${host}(), new Map([${files.join(', ')}]), ${JSON.stringify(kept)});`,
    '})();',
    exportClause(names),
    `/*\n${runtime.notice}*/\n`,
  ].join('\n');
}

/** An import names a URL, in which these three characters have a meaning. */
function specifier(path: string): string {
  return `${path.startsWith('../') ? '' : './'}${path.replace(/[%#?]/g, encodeURIComponent)}`;
}
