/** Compiles `lib/` with the compiler itself, so that no command has to at its start. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { hasErrors } from '../src/diagnostics/diagnostic.js';
import { renderText } from '../src/diagnostics/render-text.js';
import type { CheckedModule } from '../src/driver/module.js';
import { checkSource } from '../src/driver/pipeline.js';
import { implicitImports } from '../src/driver/preludes.js';
import { libraryPath, storeModule } from '../src/driver/stored-module.js';
import { SourceFile } from '../src/source/source-file.js';

const compiled = new Map<string, CheckedModule>();

function compile(name: string): CheckedModule {
  const known = compiled.get(name);
  if (known) return known;
  const file = new SourceFile(libraryPath(name), readFileSync(`lib/${name.replaceAll('.', '/')}.t`, 'utf8'));
  const module = checkSource(file, (surface) => {
    const written = surface.imports.map(({ kind, module }) => ({
      module: module.text,
      qualifiedOnly: kind === 'use',
    }));
    const imports = [...implicitImports(name), ...written];
    return { name, imports, loaded: imports.map(({ module }) => compile(module)), diagnostics: [] };
  });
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

const stored = readdirSync('lib', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.t'))
  .sort()
  .map((path) => storeModule(compile(path.slice(0, -'.t'.length).replace(/[/\\]/g, '.'))));

writeFileSync(
  'src/driver/library.generated.ts',
  `import type { StoredModule } from './stored-module.js';

export const STORED_MODULES: readonly StoredModule[] = ${JSON.stringify(stored, null, 1)};
`,
);
