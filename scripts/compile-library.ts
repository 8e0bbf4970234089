/** Compiles `lib/` with the compiler itself, so that no command has to at its start. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { hasErrors } from '../src/diagnostics/diagnostic.js';
import { renderText } from '../src/diagnostics/render-text.js';
import { Catalogue } from '../src/driver/catalogue.js';
import type { CheckedModule } from '../src/driver/module.js';
import { checkSource } from '../src/driver/pipeline.js';
import { implicitImports } from '../src/driver/search-path.js';
import { libraryPath, partsOf } from '../src/driver/stored-module.js';
import { SourceFile } from '../src/source/source-file.js';
import { withListFunctions } from './list-functions.js';
import { markAdditions } from './mark-additions.js';

const catalogue = new Catalogue();
const compiled = new Map<string, CheckedModule>();

function compile(name: string): CheckedModule {
  const known = compiled.get(name);
  if (known) return known;
  const file = new SourceFile(libraryPath(name), readFileSync(`lib/${name.replaceAll('.', '/')}.t`, 'utf8'));
  const checked = checkSource(file, (surface) => {
    const written = surface.imports.map(({ kind, module }) => ({
      module: module.text,
      qualifiedOnly: kind === 'use',
    }));
    const imports = [...implicitImports(name), ...written];
    return {
      name,
      imports,
      loaded: imports.map(({ module }) => compile(module)),
      diagnostics: [],
      catalogue,
    };
  });
  const module = markAdditions(name === 'Data.List' ? withListFunctions(checked) : checked);
  compiled.set(name, module);
  stopAtErrors(module);
  return module;
}

function stopAtErrors({ diagnostics }: CheckedModule): void {
  if (!hasErrors(diagnostics)) return;
  const files = [...compiled.values()].map(({ file }) => file);
  for (const diagnostic of diagnostics) {
    console.error(renderText(diagnostic, (path) => files.find((file) => file.path === path)));
  }
  process.exit(1);
}

const modules = readdirSync('lib', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.t'))
  .map((path) => path.slice(0, -'.t'.length).replace(/[/\\]/g, '.'))
  .sort()
  .map((name) => ({ name, parts: partsOf(compile(name)) }));

// As a module, for a compiler that has no files to read.
writeFileSync(
  'src/driver/library.generated.ts',
  `import type { StoredModule } from './stored-module.js';

export const STORED_MODULES: readonly StoredModule[] = ${JSON.stringify(modules, null, 1)}
  .map(({ name, parts }) => ({ name, read: (part) => parts[part] }));
`,
);

// As files, for the command.
for (const { name, parts } of modules) {
  mkdirSync(`dist/library/${name}`, { recursive: true });
  for (const [part, text] of Object.entries(parts)) writeFileSync(`dist/library/${name}/${part}`, text);
}
