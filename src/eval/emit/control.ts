/** `case`, `join` and `jump`. Every branch ends by leaving, so there is never an `else`. */
import { forEachChild } from '../../core/traverse.js';
import type { Alternative, Case, Expression, Join, Jump } from '../../core/tree.js';
import { fieldName } from '../runtime/values.js';
import { booleanOf } from './data.js';
import { deliver, evaluate, lookInto, pass } from './expressions.js';
import type { Frame } from './frame.js';
import { READY, type Destination, type Operand } from './operand.js';
import { numberLiteral } from './syntax.js';

const FEWEST_FOR_SWITCH = 4;

export function deliverCase(frame: Frame, node: Case, destination: Destination): void {
  const scrutinee = scrutinise(frame, node);
  const finish = (body: Expression): void => deliver(frame, body, destination);
  const largest = frame.isDeep ? largestAlternative(node) : undefined;
  if (!largest) return choose(frame, scrutinee, node, finish);

  // The largest branch follows the others instead of nesting, so any further depth is only logarithmic.
  const others = { ...node, alternatives: node.alternatives.filter((each) => each !== largest) };
  frame.write(`if (!(${test(frame, scrutinee, largest)})) {`);
  frame.branch(() => choose(frame, scrutinee, others, finish));
  frame.write('}');
  enter(frame, scrutinee, largest, finish);
}

function choose(
  frame: Frame,
  scrutinee: string,
  { alternatives, fallback }: Case,
  finish: (body: Expression) => void,
): void {
  const branch = (opening: string, alternative: Alternative): void => {
    frame.write(`${opening} {`);
    frame.branch(() => enter(frame, scrutinee, alternative, finish));
    frame.write('}');
  };

  const tested = fallback ? alternatives : alternatives.slice(0, -1);
  if (tested.length >= FEWEST_FOR_SWITCH && tested.every(({ tag }) => booleanOf(tag) === undefined)) {
    frame.write(`switch (${discriminant(scrutinee, tested[0])}) {`);
    for (const alternative of tested) branch(`case ${key(frame, alternative)}:`, alternative);
    frame.write('}');
  } else {
    for (const alternative of tested) branch(`if (${test(frame, scrutinee, alternative)})`, alternative);
  }
  if (fallback) finish(fallback);
  else enter(frame, scrutinee, alternatives[alternatives.length - 1], finish);
}

/** The alternative with the most code, unless the branch that would come last anyway has as much. */
function largestAlternative({ alternatives, fallback }: Case): Alternative | undefined {
  let largest: Alternative | undefined;
  let most = weightOf(fallback ?? alternatives[alternatives.length - 1].body);
  for (const alternative of alternatives) {
    if (weightOf(alternative.body) > most) [largest, most] = [alternative, weightOf(alternative.body)];
  }
  return largest;
}

const weights = new WeakMap<Expression, number>();

/** The number of nodes. It is asked for at every level of a deep term, so the answers are kept. */
function weightOf(node: Expression): number {
  let weight = weights.get(node) ?? 0;
  if (weight > 0) return weight;
  forEachChild(node, (child) => (weight += weightOf(child)));
  weights.set(node, ++weight);
  return weight;
}

/** A `case` with one way to go only takes a value apart. */
export function enterOnlyAlternative(
  frame: Frame,
  node: Case,
  finish: (body: Expression) => Operand,
): Operand {
  const scrutinee = scrutinise(frame, node);
  return node.fallback ? finish(node.fallback) : enter(frame, scrutinee, node.alternatives[0], finish);
}

function scrutinise(frame: Frame, { scrutinee, alternatives, fallback }: Case): string {
  const isNumber = typeof alternatives.at(0)?.tag === 'number';
  const isBoolean =
    !fallback && alternatives.length === 2 && alternatives.every(({ tag }) => booleanOf(tag) !== undefined);
  const value = lookInto(frame, scrutinee, isNumber || isBoolean ? 'scalar' : 'object');
  // A Boolean is tested only once, so it needs no variable.
  return isBoolean ? value.js : frame.atom(value).js;
}

function discriminant(scrutinee: string, { tag }: Alternative): string {
  return typeof tag === 'number' || booleanOf(tag) !== undefined ? scrutinee : `${scrutinee}.tag`;
}

function key(frame: Frame, { tag }: Alternative): string {
  return typeof tag === 'number' ? numberLiteral(tag) : String(booleanOf(tag) ?? frame.unit.data.tag(tag));
}

function test(frame: Frame, scrutinee: string, alternative: Alternative): string {
  return `${discriminant(scrutinee, alternative)} === ${key(frame, alternative)}`;
}

/** Loads the fields that the alternative turns out to use, and goes on with its body. */
function enter<Result>(
  frame: Frame,
  scrutinee: string,
  { fields, body }: Alternative,
  finish: (body: Expression) => Result,
): Result {
  const loads = fields.map((name, position) => {
    const [variable, declaration] = frame.temporary(name, frame.unit.passed);
    variable.field = `${scrutinee}.${fieldName(position)}`;
    frame.unit.variables.set(name, variable);
    return () => (variable.isUsed ? `${declaration} = ${variable.field};` : '');
  });
  const line = frame.lines.push('') - 1;
  const result = finish(body);
  frame.lines[line] = loads.map((load) => load()).join('');
  return result;
}

/** The target follows a labelled block, and a jump breaks out of that block. */
export function deliverJoin(frame: Frame, node: Join, destination: Destination): void {
  const label = frame.unit.identifiers.temporary(node.label);
  const parameters = node.parameters.map((name) => ({
    variable: frame.introduce(name, READY),
    isEvaluated: node.evaluated?.includes(name) ?? false,
  }));
  frame.joinPoints.set(node.label, { label, parameters });

  for (const { variable } of parameters) frame.write(`let ${variable.js};`);
  frame.write(`${label}: {`);
  frame.branch(() => deliver(frame, node.body, destination));
  frame.write('}');
  deliver(frame, node.target, destination);
}

export function writeJump(frame: Frame, node: Jump): void {
  const { label, parameters } = frame.joinPoints.get(node.label)!;
  parameters.forEach(({ variable, isEvaluated }, position) => {
    const { js, readiness } = (isEvaluated ? evaluate : pass)(frame, node.args[position]);
    if (readiness < variable.readiness) variable.readiness = readiness;
    frame.write(`${variable.js} = ${js};`);
  });
  frame.write(`break ${label};`);
}
