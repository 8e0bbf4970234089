/**
 * A named pattern is a function, yet it matches exactly as if its arguments were written in its place:
 * each argument is a function too, which it calls at the point where the parameter stands.
 *
 *     pattern Two a b = [a, b]        Two = \matchA matchB subject -> case subject of
 *                                       [matchA -> a@(Just _), matchB a -> b@(Just _)] -> Just [a, b]
 *                                       _                                              -> Nothing
 *
 * The *outcome* of a match is `Nothing`, or `Just` the list of what it binds. An argument is given the
 * outcomes of those before it, because it may use their variables.
 */
import { preludeId } from '../../resolve/builtins.js';
import type * as Source from '../../resolve/tree.js';
import { call, consList, construct, enclose, lambda, local, UNIT } from '../build.js';
import { compileMatch } from '../match/compile.js';
import { all, isList, type Pattern, view, WILDCARD } from '../match/pattern.js';
import type { Definition, Expression, Name } from '../tree.js';
import { matchOrStop } from './clauses.js';
import type { Context } from './context.js';
import { dictionariesFor, withDictionaryParameters } from './dictionaries.js';
import { type Parameters, PatternLowering } from './pattern.js';

const NO_MATCH = construct(preludeId('Nothing'));

export function lowerNamedPattern(context: Context, binding: Source.NamedPatternBinding): Expression {
  return withDictionaryParameters(context, binding, () => {
    const matchers = binding.parameters.map(({ name }) => context.names.fresh(name));
    const pattern = new Matchers(context, binding.parameters, matchers).lowering.lower(binding.pattern);
    const outcomes = binding.parameters
      .filter(({ takes }) => takes === 'pattern')
      .map(({ id }) => outcomeId(id));
    const subject = context.names.fresh('subject');
    return lambda([...matchers, subject], outcomeOf(context, subject, pattern, outcomes));
  });
}

export function lowerNamedPatternUse(lowering: PatternLowering, node: Source.NamedPattern): Pattern {
  const { context, bound } = lowering;
  /** The variables of each argument that is a pattern. */
  const variables: Source.Id[][] = [];
  const args = node.args.map((argument) => {
    const earlier = [...variables];
    if (argument.takes === 'expression') {
      const value = lowering.expression(argument.expression);
      return () => argumentFunction(context, node, earlier, value);
    }
    const start = bound.length;
    const pattern = lowering.lower(argument.pattern);
    const ids = bound.slice(start);
    variables.push(ids);
    return () =>
      argumentFunction(context, node, earlier, (subject) => outcomeOf(context, subject, pattern, ids));
  });

  const matcher = context.variable(node.name.id, node.span);
  return view(
    (subject) => call(matcher, [...dictionariesFor(context, node), ...args.map((lower) => lower()), subject]),
    matched(variables.map((ids) => matched(ids.map((id) => aliasing(context, id))))),
  );
}

class Matchers implements Parameters {
  readonly lowering: PatternLowering;

  constructor(
    private readonly context: Context,
    private readonly parameters: Source.NamedPatternBinding['parameters'],
    private readonly matchers: readonly Name[],
  ) {
    this.lowering = new PatternLowering(context, this);
  }

  afterBinding(id: Source.Id): Pattern {
    const position = this.parameters.findIndex((parameter) => parameter.id === id);
    if (position < 0) return WILDCARD;
    const invoke = this.invocation(position);
    const succeeds: Pattern = { kind: 'tagged', tag: preludeId('Just'), args: [WILDCARD], variants: 2 };
    return view(
      () => invoke(local(this.context.nameFor(id))),
      all([succeeds, this.lowering.variable(outcomeId(id))]),
    );
  }

  /** Gives the expression parameters their values. */
  surroundings(): (inside: () => Expression) => Expression {
    const wanted = this.parameters.flatMap(({ id, takes }, at) =>
      takes === 'expression' ? { id, invoke: this.invocation(at) } : [],
    );
    return (inside) => {
      const definitions = wanted.map(({ id, invoke }): Definition => {
        return { kind: 'single', timing: 'lazy', name: this.context.define(id), value: invoke(UNIT) };
      });
      return enclose(definitions, inside());
    };
  }

  /** Calls an argument with the outcomes that are known at this point of the pattern. */
  private invocation(position: number): (subject: Expression) => Expression {
    const earlier = this.parameters.slice(0, position).filter(({ takes }) => takes === 'pattern');
    const known = earlier.map(({ id }) =>
      this.lowering.bound.includes(outcomeId(id)) ? outcomeId(id) : undefined,
    );
    return (subject) => {
      const outcomes = known.map((id) => (id === undefined ? NO_MATCH : local(this.context.nameFor(id))));
      return call(local(this.matchers[position]), [...outcomes, subject]);
    };
  }
}

function argumentFunction(
  context: Context,
  { span }: Source.NamedPattern,
  earlier: readonly (readonly Source.Id[])[],
  body: (subject: Name) => Expression,
): Expression {
  const outcomes = earlier.map(() => context.names.fresh('outcome'));
  const variables = earlier.flatMap((ids, at) =>
    ids.map((id): Definition => {
      const patterns = [matched(ids.map((other) => (other === id ? aliasing(context, id) : WILDCARD)))];
      const clause = { patterns, guarded: false, body: () => local(context.nameFor(id)) };
      const value = matchOrStop(context, [outcomes[at]], [clause], [], { form: 'binding', span });
      return { kind: 'single', timing: 'lazy', name: context.define(id), value };
    }),
  );
  const subject = context.names.fresh('subject');
  return lambda([...outcomes, subject], enclose(variables, body(subject)));
}

function outcomeOf(context: Context, subject: Name, pattern: Pattern, ids: readonly Source.Id[]): Expression {
  const body = (): Expression =>
    construct(preludeId('Just'), [consList(ids.map((id) => local(context.nameFor(id))))]);
  return compileMatch(
    context.names,
    [subject],
    [{ patterns: [pattern], guarded: false, body }],
    () => NO_MATCH,
  );
}

function matched(values: readonly Pattern[]): Pattern {
  return { kind: 'tagged', tag: preludeId('Just'), args: [isList(values, WILDCARD)], variants: 2 };
}

function aliasing(context: Context, id: Source.Id): Pattern {
  return { kind: 'variable', bind: (subject) => context.alias(id, subject) };
}

/** The hidden variable that holds the outcome of matching a parameter's argument. */
function outcomeId(parameter: Source.Id): Source.Id {
  return `outcome-${parameter}`;
}
