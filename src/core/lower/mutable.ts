/**
 * `(mut v)` makes `v` a part of a state variable. Matching it binds a *lens*: a function that gets that
 * part from the whole, and one that gives a new whole with the part replaced. The lens is a value, so
 * the two sides of `||` may each supply their own.
 */
import { CONS, extraId, preludeId, tupleId } from '../../resolve/builtins.js';
import { nameOf } from '../../resolve/symbols.js';
import type * as Source from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import { somePart } from '../../typecheck/type-operations.js';
import {
  call,
  conditional,
  construct,
  FALSE,
  lambda,
  literal,
  local,
  named,
  primitive,
  select,
  TRUE,
  tuple,
  unpack,
} from '../build.js';
import type { Expression } from '../tree.js';
import type { Context } from './context.js';
import { arityOf } from './layouts.js';

/** One step from a value to a part of it. The state may change after the match, so each use tests that it still fits. */
interface Step {
  readonly get: (whole: Expression) => Expression;
  readonly set: (whole: Expression, part: Expression) => Expression;
  /** What the pattern tested besides the constructor. `matched` gives the value that was here then. */
  readonly stillFits?: (whole: Expression, matched: () => Expression) => Expression;
}

/** Gives the code for a part that is no longer there. */
type MissingPart = () => Expression;

/** A step that is built only if a `mut` lies beneath it, and the span of the pattern that it comes from. */
interface PathSegment {
  readonly step: (missing: MissingPart) => Step;
  readonly span: Span;
}

/** A `(mut v)` binds two hidden variables: one for its lens, and one for the value that it matched. */
export function lensId(id: Source.Id): Source.Id {
  return `lens-${id}`;
}

export function matchedId(id: Source.Id): Source.Id {
  return `matched-${id}`;
}

/** Gives each `(mut v)` in the pattern of an alternative its lens and its storage. */
export function findMutables(context: Context, root: Source.Pattern): void {
  const path: PathSegment[] = [];
  const visit = (node: Source.Pattern): void => {
    const { span } = node;
    const inside = (step: PathSegment['step'], part: Source.Pattern): void => {
      path.push({ step, span });
      visit(part);
      path.pop();
    };
    const field = (tags: readonly Source.Id[], fromEnd: number) => (missing: MissingPart) =>
      fieldStep(context, tags, fromEnd, missing);
    switch (node.kind) {
      case 'mut':
        return declare(context, node, path);
      case 'and':
      case 'or':
        return [node.left, node.right].forEach(visit);
      case 'guard':
        return visit(node.pattern);
      case 'constructor':
        return node.args.forEach((each, at) =>
          inside(
            (missing) => constructorStep(context, node.constructor.id, node.args.length - at, missing),
            each,
          ),
        );
      case 'list':
        for (const element of node.elements) {
          inside(field([CONS], 2), element);
          path.push({ step: field([CONS], 1), span });
        }
        return void path.splice(path.length - node.elements.length);
      case 'struct':
        return node.fields.forEach(({ selector, value }) =>
          inside(() => selectorStep(node.struct.id, selector.id), value),
        );
      case 'array':
        return node.elements.forEach((element, at) => inside(() => indexStep(at, span), element));
      case 'split':
        inside(() => splitStep(context, node, 'left'), node.left);
        return inside(() => splitStep(context, node, 'right'), node.right);
      case 'annotated':
      case 'payload': {
        const test = context.findings.patternTests.get(node);
        if (test?.kind === 'any') return inside((missing) => anyStep(context, span, missing), node.pattern);
        if (test?.kind === 'subtype') return inside(() => narrowingStep(context, test.id), node.pattern);
        return test?.kind === 'constructors' ? inside(field(test.ids, 1), node.pattern) : visit(node.pattern);
      }
      case 'variable':
      case 'wildcard':
      case 'literal':
      case 'view':
      case 'range':
      case 'type':
      case 'named':
      case 'error':
        return;
    }
    return node satisfies never;
  };
  visit(root);
}

function declare(context: Context, node: Source.MutablePattern, segments: readonly PathSegment[]): void {
  const { names, state } = context;
  const path = testedSteps(context, node, segments);
  const [source, target, part] = ['whole', 'whole', 'part'].map((hint) => names.fresh(hint));
  const strictly = (value: Expression, use: (ready: Expression) => Expression): Expression =>
    named(names, 'strict', value, (name) => use(local(name)));
  const replace = (whole: Expression, depth: number): Expression => {
    const step = path[depth];
    if (depth === path.length) return local(part);
    if (depth === path.length - 1) return step.set(whole, local(part));
    return strictly(step.get(whole), (old) =>
      strictly(replace(old, depth + 1), (changed) => step.set(whole, changed)),
    );
  };
  const getter = lambda(
    [source],
    path.reduce<Expression>((whole, step) => step.get(whole), local(source)),
  );
  context.lenses.set(node, tuple([getter, lambda([target, part], replace(local(target), 0))]));

  const apply = (half: number, args: readonly Expression[]): Expression => {
    const halves = [names.fresh('get'), names.fresh('set')];
    const use = strictly(state.current(node.owner), (whole) => call(local(halves[half]), [whole, ...args]));
    return unpack(local(context.nameFor(lensId(node.id))), tupleId(2), halves, use);
  };
  state.store(node.id, {
    matched: () => local(context.nameFor(matchedId(node.id))),
    get: () => apply(0, []),
    set: (value) =>
      strictly(value, (ready) => strictly(apply(1, [ready]), (whole) => state.write(node.owner, whole))),
  });
}

function testedSteps(
  context: Context,
  node: Source.MutablePattern,
  segments: readonly PathSegment[],
): Step[] {
  const steps = segments.map(({ step, span }) => step(() => failure(node, span)));
  return steps.map((step, depth) => {
    const { stillFits } = step;
    if (stillFits === undefined) return step;
    const matched = (): Expression =>
      steps.slice(0, depth).reduce((whole, { get }) => get(whole), context.state.read(node.owner));
    const tested = (whole: Expression, use: (whole: Expression) => Expression): Expression =>
      named(context.names, 'strict', whole, (name) =>
        conditional(stillFits(local(name), matched), use(local(name)), failure(node, segments[depth].span)),
      );
    return {
      get: (whole) => tested(whole, step.get),
      set: (whole, part) => tested(whole, (ready) => step.set(ready, part)),
    };
  });
}

/** Stops the program: the state variable `owner` no longer fits the pattern at `span`. */
function failure({ owner }: Source.MutablePattern, span: Span): Expression {
  const subject = { form: 'mut', owner: nameOf(owner) } as const;
  return { kind: 'fail', site: { kind: 'site', span }, subject, values: [], shapes: [] };
}

function fieldStep(
  context: Context,
  tags: readonly Source.Id[],
  fromEnd: number,
  missing: MissingPart,
): Step {
  const open = (
    scrutinee: Expression,
    use: (tag: string, fields: Expression[], at: number) => Expression,
  ): Expression => {
    const alternatives = tags.map((tag) => {
      const fields = Array.from({ length: arityOf(context.environment, tag) }, () =>
        context.names.fresh('f'),
      );
      return { tag, fields, body: use(tag, fields.map(local), fields.length - fromEnd) };
    });
    return { kind: 'case', scrutinee, alternatives, fallback: missing() };
  };
  return {
    get: (whole) => open(whole, (_, fields, at) => fields[at]),
    set: (whole, part) => open(whole, (tag, fields, at) => construct(tag, fields.with(at, part))),
  };
}

/**
 * A field of an existential type may be used only while the state holds the value that was matched, or an update of
 * it through `mut`. Another value with the same constructor could hide another type.
 */
function constructorStep(context: Context, id: Source.Id, fromEnd: number, missing: MissingPart): Step {
  const step = fieldStep(context, [id], fromEnd, missing);
  const info = context.environment.constructorInfo(id);
  if (!info?.existentials.length) return step;
  const isHidden = somePart(
    info.fields[info.fields.length - fromEnd],
    (part) => part.kind === 'bound' && info.existentials.includes(part.name),
  );
  const sameOrigin = (...values: Expression[]): Expression =>
    primitive(
      'primPidEQ',
      values.map((value) => primitive('primOrigin', [value])),
    );
  return {
    get: step.get,
    set: (whole, part) => primitive('primKeepOrigin', [whole, step.set(whole, part)]),
    stillFits: isHidden ? (whole, matched) => sameOrigin(whole, matched()) : undefined,
  };
}

function anyStep(context: Context, span: Span, missing: MissingPart): Step {
  const [type, value] = [2, 1].map((fromEnd) => fieldStep(context, [extraId('Holding')], fromEnd, missing));
  return {
    ...value,
    stillFits: (whole, matched) =>
      call(context.variable(extraId('sameType'), span), [type.get(whole), type.get(matched())]),
  };
}

/** The same value, seen at the data subtype `id`. */
function narrowingStep({ environment, names }: Context, id: Source.Id): Step {
  const stillFits = (scrutinee: Expression): Expression => {
    const alternatives = environment.constructorsOf(id).map(({ id: tag }) => ({
      tag,
      fields: Array.from({ length: arityOf(environment, tag) }, () => names.fresh('f')),
      body: TRUE,
    }));
    return { kind: 'case', scrutinee, alternatives, fallback: FALSE };
  };
  return { get: (whole) => whole, set: (_, part) => part, stillFits };
}

/** The value may be of a subtype, whose other fields must be kept. */
function selectorStep(id: Source.Id, selector: Source.Id): Step {
  return {
    get: (whole) => select(whole, selector),
    set: (whole, value) =>
      primitive('primWithField', [whole, { kind: 'struct', id, fields: [{ selector, value }] }]),
  };
}

function indexStep(index: number, span: Span): Step {
  const site: Expression = { kind: 'site', span };
  return {
    get: (whole) => primitive('!', [whole, literal(index)], site),
    set: (whole, part) => primitive('primUpdateArray', [whole, literal(index), part], site),
    stillFits: (whole) => primitive('primIntLT', [literal(index), primitive('size', [whole])]),
  };
}

function splitStep(
  context: Context,
  { fixed, length, span }: Source.SplitPattern,
  side: 'left' | 'right',
): Step {
  const [front, back] =
    fixed === 'left' ? ['take', 'drop'].map(preludeId) : ['dropEnd', 'takeEnd'].map(extraId);
  const apply = (id: Source.Id, args: Expression[]): Expression => call(context.variable(id, span), args);
  const cut = (id: Source.Id, whole: Expression): Expression => apply(id, [literal(length), whole]);
  return {
    get: (whole) => cut(side === 'left' ? front : back, whole),
    set: (whole, part) =>
      apply(preludeId('++'), side === 'left' ? [part, cut(back, whole)] : [cut(front, whole), part]),
  };
}
