/** Patterns are linear: those that are matched together bind no variable twice. */
import { bindersIn, subpatterns } from '../../resolve/parts.js';
import type { Name, Pattern, Qualifier } from '../../resolve/tree.js';
import type { NonLinear, Occurrence } from './problems.js';

const FEW_NAMES = 16;

/** Looks at the parameters of one equation or lambda, or any pattern that stands alone. */
export function repeatedVariables(patterns: readonly Pattern[]): NonLinear[] {
  const names: string[] = [];
  if (patterns.every((pattern) => hasOnlyNewNames(pattern, names))) return [];
  return findRepeats(patterns);
}

/** Passes the common pattern, small and plain, without building any table. */
function hasOnlyNewNames(pattern: Pattern, names: string[]): boolean {
  if (pattern.kind === 'variable')
    return !names.includes(pattern.name) && names.push(pattern.name) <= FEW_NAMES;
  if (pattern.kind === 'constructor') return pattern.args.every((arg) => hasOnlyNewNames(arg, names));
  return (
    pattern.kind === 'wildcard' ||
    pattern.kind === 'literal' ||
    (pattern.kind === 'list' && pattern.elements.length === 0)
  );
}

function findRepeats(patterns: readonly Pattern[]): NonLinear[] {
  const repeats = new Map<string, NonLinear>();
  const bound = new Map<string, Occurrence>();

  function bind(variable: Name, isStuffed = false): void {
    const first = bound.get(variable.name);
    if (!first) bound.set(variable.name, { variable, isStuffed });
    else if (!repeats.has(variable.name)) {
      repeats.set(variable.name, { kind: 'non-linear', first, second: { variable, isStuffed } });
    }
  }

  function visit(pattern: Pattern): void {
    // What a rejected pattern seems to bind is only a guess.
    if (pattern.kind === 'error') return;
    if (pattern.kind === 'variable' || pattern.kind === 'mut') bind(pattern);
    else if (pattern.kind === 'or') visitSides(pattern.left, pattern.right);
    else if (pattern.kind === 'struct') {
      for (const { value, isStuffed } of pattern.fields) {
        if (isStuffed && value.kind === 'variable') bind(value, true);
        else visit(value);
      }
    } else subpatterns(pattern).forEach(visit);
    if (pattern.kind === 'guard') pattern.qualifiers.forEach(visitQualifier);
  }

  /** The two sides of `||` bind the same variables, and count once. */
  function visitSides(left: Pattern, right: Pattern): void {
    const before = bound.size;
    visit(left);
    for (const name of [...bound.keys()].slice(before)) bound.delete(name);
    visit(right);
  }

  function visitQualifier(qualifier: Qualifier): void {
    switch (qualifier.kind) {
      case 'generator':
        return visit(qualifier.pattern);
      case 'let':
        return bindersIn(qualifier.groups).forEach((binder) => bind(binder));
      case 'test':
        return;
    }
  }

  patterns.forEach(visit);
  return [...repeats.values()];
}
