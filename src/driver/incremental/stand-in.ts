/**
 * A baseline must be free of errors. A module that has none such gets a stand-in: its own text, with `undefined`
 * for the functions that have errors. The real text is then just an edit inside those functions.
 */
import { hasErrors } from '../../diagnostics/diagnostic.js';
import type { Declaration } from '../../parser/tree.js';
import { SourceFile } from '../../source/source-file.js';
import type { CheckedModule } from '../module.js';
import { applyEdits, errorsOf } from '../repair/trials.js';
import { functionsIn } from './omissions.js';
import { paragraphsOf, type Paragraph } from './paragraphs.js';

/** One error can hide others, which then show in the next attempt. Each attempt costs a full check. */
const MOST_ATTEMPTS = 3;

/** Gives nothing if some error lies outside the functions, or there is no end of them. */
export function standInFor(
  module: CheckedModule,
  check: (file: SourceFile) => CheckedModule,
): CheckedModule | undefined {
  let latest = module;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const text = withoutFaultyBodies(latest);
    if (text === undefined || text === latest.file.text) return undefined;
    latest = check(new SourceFile(module.file.path, text));
    if (!hasErrors(latest.diagnostics)) return latest;
  }
  return undefined;
}

function withoutFaultyBodies(module: CheckedModule): string | undefined {
  const { file, surface } = module;
  const paragraphs = paragraphsOf(file, surface) ?? [];
  const declarations = paragraphs.flatMap((paragraph) => paragraph.declarations);
  const faulty = new Set<string>();
  for (const { span } of errorsOf(module)) {
    const declaration = span && declarations.findLast((each) => each.span.start <= span.start);
    const name = declaration && functionDefinedBy(declaration);
    if (name === undefined) return undefined;
    faulty.add(name);
  }
  const edits = paragraphs.flatMap((paragraph) =>
    equationsIn(paragraph)
      .filter(({ name }) => faulty.has(name))
      .map(({ name, parameters, start, end }) => ({
        span: { file: file.path, start, end },
        text: `${name}${' _'.repeat(parameters)} = undefined`,
      })),
  );
  return applyEdits(file, edits);
}

interface Equations {
  readonly name: string;
  readonly parameters: number;
  readonly start: number;
  end: number;
}

/** Each run of equations of one function. */
function equationsIn({ declarations }: Paragraph): Equations[] {
  const signed = functionsIn(declarations.filter(({ kind }) => kind === 'signature'));
  const runs: Equations[] = [];
  let open: Equations | undefined;
  for (const declaration of declarations) {
    const name = functionDefinedBy(declaration);
    const { start, end } = declaration.span;
    if (name === undefined) open = undefined;
    else if (open?.name === name) open.end = end;
    else {
      // Without a parameter or a signature, nothing would settle the type of `undefined`.
      const written = declaration.kind === 'equation' ? declaration.parameters.length : 1;
      runs.push((open = { name, parameters: signed.includes(name) ? 0 : written, start, end }));
    }
  }
  return runs;
}

function functionDefinedBy(declaration: Declaration): string | undefined {
  const names = declaration.kind === 'signature' ? [] : functionsIn([declaration]);
  return names.length === 1 && /^[\p{Ll}_]/u.test(names[0]) ? names[0] : undefined;
}
