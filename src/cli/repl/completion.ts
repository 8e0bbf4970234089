/** What Tab offers: commands, paths after `:load`, selectors after a dot, and otherwise the names in scope. */
import { readdirSync } from 'node:fs';
import type { CompleterResult } from 'node:readline';
import { commandNamed, COMMANDS } from '../../repl/commands.js';

export function complete(line: string, names: readonly string[]): CompleterResult {
  if (/^:\w*$/.test(line))
    return startingWith(
      line,
      COMMANDS.map(({ name }) => `:${name} `),
    );
  const [, command = '', argument] = /^:(\w+)\s+(.*)$/.exec(line) ?? [];
  if (commandNamed(command)?.name === 'load') return startingWith(argument, pathsBeside(argument));

  const word = /(?:(?<![\p{L}\p{N}_'])(?:\p{Lu}[\p{L}\p{N}_']*\.)+|\.)?[\p{L}\p{N}_']*$/u.exec(line)![0];
  // At the start of a line, Tab indents.
  if (word === '') return [line.trim() === '' ? ['  '] : [], ''];
  const isQualified = word.includes('.', 1);
  return startingWith(
    word,
    names.filter((name) => isQualified || !name.includes('.', 1)),
  );
}

/** The expression whose field is being written at the end of a line, such as `(f x).pos` in `1 + (f x).pos.w`. */
export function selectionTarget(line: string): string | undefined {
  const dot = line.search(/\.[\p{L}\p{N}_']*$/u);
  let start = dot;
  for (let depth = 0; start > 0; start--) {
    const character = line[start - 1];
    if (')]}'.includes(character)) depth++;
    else if (depth > 0 && '([{'.includes(character)) depth--;
    else if (depth === 0 && !/[\p{L}\p{N}_'.]/u.test(character)) break;
  }
  const target = line.slice(start, dot);
  const isQualifier = /^(\p{Lu}[\p{L}\p{N}_']*\.)+$/u.test(`${target}.`);
  return /(^|\.)$/.test(target) || isQualifier ? undefined : target;
}

function startingWith(start: string, candidates: readonly string[]): CompleterResult {
  return [[...new Set(candidates.filter((candidate) => candidate.startsWith(start)))].sort(), start];
}

function pathsBeside(start: string): string[] {
  const folder = start.slice(0, start.lastIndexOf('/') + 1);
  try {
    return readdirSync(folder || '.', { withFileTypes: true })
      .filter((entry) => entry.isDirectory() || entry.name.endsWith('.t'))
      .map((entry) => folder + entry.name + (entry.isDirectory() ? '/' : ''));
  } catch {
    return [];
  }
}
