/**
 * Recognises a loop that maps, filters or takes characters by a test that is quick and cannot fail, and gives its step
 * as a function. That returns the new character, `[]` to drop it, or -1 where the loop does something else.
 *
 *     go (c : cs) = if isAlpha c then toLower c : go cs else go cs        \c -> if isAlpha c then toLower c else []
 */
import { CONS } from '../../resolve/builtins.js';
import { FALSE, literal, NIL, TRUE } from '../build.js';
import type { NameSupply } from '../names.js';
import { PRIMITIVES } from '../primitives.js';
import { mapChildren, walk } from '../traverse.js';
import type { Expression, Lambda, Name } from '../tree.js';
import { isCons } from './list-loops.js';
import { copy, freeVariables, mayFail, variableOf } from './terms.js';

export interface CharacterStep {
  /** The parameter that the loop walks. The others stay as they are. */
  readonly list: Name;
  readonly step: Lambda;
}

const SOMETHING_ELSE = literal(-1);

export function characterStepOf(names: NameSupply, id: string, loop: Lambda): CharacterStep | undefined {
  const { parameters, body } = loop;
  if (body.kind !== 'case' || body.scrutinee.kind !== 'local') return undefined;
  const list = body.scrutinee.name;
  const cell = body.alternatives.find(({ tag }) => tag === CONS);
  if (!cell || !parameters.includes(list)) return undefined;
  const [head, tail] = cell.fields;

  /** Whether `node` calls the loop with `rest`, which stands for the tail. */
  const goesOn = (node: Expression, rest: Name = tail): boolean => {
    if (node.kind === 'let') return variableOf(node.value) === rest && goesOn(node.body, node.name);
    return (
      node.kind === 'call' &&
      variableOf(node.callee) === id &&
      node.args.length === parameters.length &&
      parameters.every((name, at) => variableOf(node.args[at]) === (name === list ? rest : name))
    );
  };
  const found = { cell: false };
  const stepOf = (node: Expression): Expression => {
    if (goesOn(node)) return NIL;
    if (isCons(node) && goesOn(node.args[1]) && isTotal(node.args[0])) {
      found.cell = true;
      return node.args[0];
    }
    if (node.kind === 'jump' && node.args.every(isTotal)) return node;
    if (node.kind === 'let' && isTotal(node.value)) return { ...node, body: stepOf(node.body) };
    if (node.kind === 'join') return mapChildren(node, stepOf);
    if (node.kind !== 'case' || !isTotal(node.scrutinee)) return SOMETHING_ELSE;
    const alternatives = node.alternatives.map((each) => ({ ...each, body: stepOf(each.body) }));
    return { ...node, alternatives, fallback: node.fallback && stepOf(node.fallback) };
  };

  const result = stepOf(cell.body);
  if (!found.cell || !mentionsCharacters(result)) return undefined;
  const step: Lambda = { kind: 'lambda', parameters: [head], body: result };
  return freeVariables(step).size === 0 ? { list, step: copy(names, step) } : undefined;
}

/** Whether `root` is arithmetic that may be done early. */
function isTotal(root: Expression): boolean {
  let isSo = true;
  walk(root, (node) => {
    if (node.kind === 'primitive') {
      const { cheap, isDivision } = PRIMITIVES[node.name];
      isSo &&= /^prim(Int|Char)/.test(node.name) && (cheap || isDivision === true) && !mayFail(node);
    } else if (node.kind === 'construct') isSo &&= node.id === TRUE.id || node.id === FALSE.id;
    else isSo &&= ['local', 'literal', 'site', 'let', 'case', 'join', 'jump'].includes(node.kind);
  });
  return isSo;
}

/** Core has no types. This keeps the shortcut out of loops over numbers, which would never take it. */
function mentionsCharacters(root: Expression): boolean {
  let isSo = false;
  walk(root, (node) => (isSo ||= node.kind === 'primitive' && node.name.startsWith('primChar')));
  return isSo;
}
