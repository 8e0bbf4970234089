/**
 * `(mut v)` makes `v` a part of a state variable. Matching it binds a *lens*: a function that gets that
 * part from the whole, and one that gives a new whole with the part replaced. The lens is a value, so
 * the two sides of `||` may each supply their own.
 */
import { CONS, extraId, preludeId, tupleId } from '../../resolve/builtins.js';
import type * as Source from '../../resolve/tree.js';
import type { Span } from '../../source/span.js';
import {
  call,
  construct,
  lambda,
  literal,
  local,
  named,
  primitive,
  select,
  tuple,
  unpack,
} from '../build.js';
import type { Expression } from '../tree.js';
import type { Context } from './context.js';
import { arityOf } from './layouts.js';

/** One step from a value to a part of it. */
interface Step {
  readonly get: (whole: Expression) => Expression;
  readonly set: (whole: Expression, part: Expression) => Expression;
}

/** These two stand among the variables for the lens of a mutable one, and for the value that it matched. */
export function lensId(id: Source.Id): Source.Id {
  return `lens-${id}`;
}

export function matchedId(id: Source.Id): Source.Id {
  return `matched-${id}`;
}

/** Gives each `(mut v)` in the pattern of an alternative its lens and its storage. */
export function findMutables(context: Context, root: Source.Pattern): void {
  const path: (() => Step)[] = [];
  const inside = (step: () => Step, node: Source.Pattern): void => {
    path.push(step);
    visit(node);
    path.pop();
  };

  const visit = (node: Source.Pattern): void => {
    const { span } = node;
    const field = (tags: readonly Source.Id[], fromEnd: number) => () =>
      fieldStep(context, tags, fromEnd, span);
    switch (node.kind) {
      case 'mut':
        return declare(
          context,
          node,
          path.map((step) => step()),
        );
      case 'and':
      case 'or':
        return [node.left, node.right].forEach(visit);
      case 'guard':
        return visit(node.pattern);
      case 'constructor':
        return node.args.forEach((each, at) =>
          inside(field([node.constructor.id], node.args.length - at), each),
        );
      case 'list':
        for (const element of node.elements) {
          inside(field([CONS], 2), element);
          path.push(field([CONS], 1));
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
        if (test?.kind === 'any') return inside(field([extraId('Holding')], 1), node.pattern);
        return test?.kind === 'constructors' ? inside(field(test.ids, 1), node.pattern) : visit(node.pattern);
      }
    }
  };
  visit(root);
}

function declare(context: Context, node: Source.MutablePattern, path: readonly Step[]): void {
  const { names, state } = context;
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

/** A procedure that the alternative calls may have given the state another shape, so each step tests it. */
function fieldStep(context: Context, tags: readonly Source.Id[], fromEnd: number, span: Span): Step {
  const subject = { form: 'statement', owner: context.owner } as const;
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
    const fallback: Expression = {
      kind: 'fail',
      site: { kind: 'site', span },
      subject,
      values: [],
      shapes: [],
    };
    return { kind: 'case', scrutinee, alternatives, fallback };
  };
  return {
    get: (whole) => open(whole, (_, fields, at) => fields[at]),
    set: (whole, part) => open(whole, (tag, fields, at) => construct(tag, fields.with(at, part))),
  };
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
