import type { Pattern } from './tree.js';

/** The patterns directly inside a pattern, from left to right. Those in a nested guard are not among them. */
export function subpatterns(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case 'constructor':
      return pattern.args;
    case 'list':
    case 'array':
      return pattern.elements;
    case 'struct':
      return pattern.fields.map((field) => field.value);
    case 'annotated':
    case 'view':
    case 'guard':
    case 'payload':
      return [pattern.pattern];
    case 'and':
    case 'or':
    case 'split':
      return [pattern.left, pattern.right];
    case 'named':
      return pattern.args.flatMap((arg) => (arg.takes === 'pattern' ? [arg.pattern] : []));
    case 'error':
      return pattern.parts;
    default:
      return [];
  }
}
