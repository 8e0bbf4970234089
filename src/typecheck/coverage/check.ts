/** Runs the coverage checker of `matrix.ts` on each match of a module, and turns its answers into problems. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { LIST } from '../../resolve/builtins.js';
import { isAlwaysTrue } from '../../resolve/parts.js';
import { nameOf, type Id } from '../../resolve/symbols.js';
import type {
  Case,
  Handle,
  HandlerClause,
  Module,
  NamedPatternBinding,
  Pattern,
  Wildcard,
} from '../../resolve/tree.js';
import { spanning, type Span } from '../../source/span.js';
import { append } from '../../support/collections.js';
import type { Environment } from '../environment.js';
import type { PatternSpace } from '../pattern-space.js';
import type { TypedModule } from '../typed-tree.js';
import { CoverageChecker, type ClauseSpace, type Coverage } from './matrix.js';
import { describeCoverageProblem } from './messages.js';
import { findNearMiss } from './near-miss.js';
import { Budget, BudgetSpent } from './normal-form.js';
import type { CatchAll, CoverageProblem, IncompleteHandler, MatchSite } from './problems.js';
import { FULL_SPACE, SpaceReader, type AnyClause, type SpaceContext } from './space-reader.js';
import { addedSince, stampOf } from './stamp.js';

const STEPS_PER_MATCH = 600_000;
const STEPS_PER_CLAUSE = 500;

interface ReadClause extends ClauseSpace {
  readonly written: AnyClause;
  readonly sides: readonly Span[];
}

/**
 * A `match` is checked even without `warnings`. So it is after `mistakes` in the module's types, unless one may concern
 * its patterns. Returns the spaces of the module's named patterns.
 */
export function checkCoverage(
  typed: TypedModule,
  sites: readonly MatchSite[],
  warnings: boolean,
  report: (diagnostic: Diagnostic) => void,
  mistakes: readonly Span[] = [],
): [Id, PatternSpace][] {
  const coverage = new ModuleCoverage(typed, mistakes, report);
  for (const site of sites) {
    if (mistakes.some((mistake) => mayConcernPatterns(mistake, site))) continue;
    if (site.kind === 'handle')
      coverage.checkHandler(site, partsOfHandler(site, typed.environment), warnings);
    else coverage.check(site, warnings);
  }
  return [...coverage.patternSpaces];
}

function overlap(a: Span, b: Span): boolean {
  return a.file === b.file && a.start < b.end && b.start < a.end;
}

/** Only a mistake outside the site, or in the unguarded body of one clause, surely does not. */
function mayConcernPatterns(mistake: Span, site: MatchSite): boolean {
  const isInBody = ({ patterns, guards, span }: AnyClause): boolean =>
    guards.every(({ qualifiers }) => qualifiers.length === 0) &&
    patterns.length > 0 &&
    patterns.every((pattern) => pattern.span.end <= mistake.start) &&
    mistake.end <= span.end;
  return overlap(mistake, site.span) && !clausesOf(site).some(isInBody);
}

class ModuleCoverage {
  private readonly module: Module;
  private readonly misspelt = new Set<Id>();
  private readonly context: SpaceContext;
  /** The spaces of the module's own named patterns. */
  readonly patternSpaces = new Map<Id, PatternSpace>();

  private readonly unread = new Map<Id, NamedPatternBinding>();

  constructor(
    { module, environment, findings }: TypedModule,
    mistakes: readonly Span[],
    private readonly reportDiagnostic: (diagnostic: Diagnostic) => void,
  ) {
    this.module = module;
    this.context = {
      findings,
      namedPattern: (id) => this.ownSpace(id) ?? environment.patternSpace(id),
      constructorsOf: (id) => environment.constructorsOf(id),
    };
    for (const { bindings } of module.groups) {
      for (const binding of bindings)
        if (binding.kind === 'named-pattern' && !mistakes.some((mistake) => overlap(mistake, binding.span)))
          this.unread.set(binding.binder.id, binding);
    }
    for (const id of this.unread.keys()) this.ownSpace(id);
  }

  check(site: MatchSite, warnings: boolean): void {
    const isMatch = site.kind === 'case' && site.form === 'match';
    const written = clausesOf(site);
    if (!isMatch && (!warnings || isPlainlyComplete(written, this.context))) return;
    const clauses = this.read(written);
    if (clauses === undefined) return;
    const checker = new CoverageChecker(
      this.context.constructorsOf,
      new Budget(STEPS_PER_MATCH + STEPS_PER_CLAUSE * clauses.length),
    );
    try {
      if (isMatch) this.checkMatch(site, clauses, checker);
      else this.checkInOrder(site, clauses, checker);
    } catch (error) {
      if (!(error instanceof BudgetSpent)) throw error;
      this.report({ kind: 'too-hard', span: placeOf(site) });
    }
  }

  checkHandler(
    handler: Handle,
    { matches, missing, hasResultClause }: HandlerParts,
    warnings: boolean,
  ): void {
    if (missing.length > 0 || !hasResultClause)
      this.report({
        kind: 'incomplete-handler',
        site: handler,
        missing,
        hasResultClause,
        span: placeOf(handler),
      });
    for (const clauses of matches) this.check({ ...handler, clauses }, warnings);
  }

  /** Named patterns may use each other in any order, so each is read when it is first needed. */
  private ownSpace(id: Id): PatternSpace | undefined {
    const binding = this.unread.get(id);
    if (binding !== undefined) {
      this.unread.delete(id);
      const reader = new SpaceReader(this.context);
      const space = reader.namedPattern(binding);
      if (!reader.isFaulty) this.patternSpaces.set(id, space);
    }
    return this.patternSpaces.get(id);
  }

  private read(clauses: readonly AnyClause[]): ReadClause[] | undefined {
    const read: ReadClause[] = [];
    for (const written of clauses) {
      const reader = new SpaceReader(this.context);
      const patterns = written.patterns.map((pattern) => reader.pattern(pattern));
      const sides = [...reader.sides];
      const guards = written.guards.map(({ qualifiers }) => reader.qualifiers(qualifiers));
      if (reader.isFaulty) return undefined;
      read.push({ written, patterns, sides, guards: guards.length > 0 ? guards : [FULL_SPACE] });
    }
    return read.length > 0 ? read : undefined;
  }

  private checkInOrder(site: MatchSite, clauses: readonly ReadClause[], checker: CoverageChecker): void {
    const { missing, reached } = checker.coverage(clauses, clauses[0].patterns.length);
    if (missing.length > 0) this.reportMissing(site, clauses, missing, checker);
    this.reportUnreached(site, clauses, reached);
  }

  private checkMatch(site: Case<unknown>, all: readonly ReadClause[], checker: CoverageChecker): void {
    const clauses = all.filter(({ written }) => !asDefault(written));
    const [fallback, ...surplus] = all.flatMap(({ written }) => asDefault(written) ?? []);
    for (const { span } of surplus) this.report({ kind: 'second-default', first: fallback.span, span });

    const overlaps = checker.overlaps(clauses, 1);
    for (const { first, second, example } of overlaps) {
      const mayFail = [first, second].some((position) => checker.mayFail(clauses[position]));
      this.report({
        kind: 'overlap',
        first: patternsSpan(clauses[first].written),
        example,
        mayFail,
        span: patternsSpan(clauses[second].written),
      });
    }
    const { missing, reached } = checker.coverage(clauses, 1);
    if (overlaps.length === 0) this.reportUnreached(site, clauses, reached);
    if (fallback === undefined) {
      if (missing.length > 0) this.reportMissing(site, clauses, missing, checker);
    } else if (missing.length === 0) {
      this.report({ kind: 'unused-default', span: fallback.span });
    } else if (fallback.stamp !== undefined) {
      this.checkStamp(fallback, fallback.stamp, clauses, checker);
    }
  }

  private checkStamp(
    fallback: Wildcard,
    written: string,
    clauses: readonly ReadClause[],
    checker: CoverageChecker,
  ): void {
    const reader = new SpaceReader(this.context);
    const type = reader.matchedType(fallback);
    // A clause that names every constructor and never succeeds makes the checker look at each.
    const probe: ClauseSpace = { patterns: [type ? reader.anyOf(type, fallback) : FULL_SPACE], guards: [] };
    const constructors = checker
      .formsLeft([probe, ...clauses])
      .flatMap((form) => (form.kind === 'constructor' ? nameOf(form.tag) : []));
    const stamp = stampOf(constructors);
    if (stamp === written) return;
    this.report({
      kind: 'stale-default',
      written,
      stamp,
      constructors,
      added: addedSince(written, constructors),
      span: fallback.span,
    });
  }

  private reportMissing(
    site: MatchSite,
    clauses: readonly ReadClause[],
    missing: Coverage['missing'],
    checker: CoverageChecker,
  ): void {
    const mayFail = clauses.some((clause) => checker.mayFail(clause));
    const nearMiss = findNearMiss(site, this.module);
    // Both halves of the function are often incomplete, but there is only one mistake.
    if (nearMiss && this.misspelt.has(nearMiss.misspelt.id)) return;
    if (nearMiss) this.misspelt.add(nearMiss.misspelt.id);
    this.report({ kind: 'incomplete', site, missing, mayFail, nearMiss, span: placeOf(site) });
  }

  private reportUnreached(
    site: MatchSite,
    clauses: readonly ReadClause[],
    reached: Coverage['reached'],
  ): void {
    let catchAll: CatchAll | undefined;
    for (const [position, { written, sides }] of clauses.entries()) {
      const span = patternsSpan(written);
      if (!reached.has(position)) this.report({ kind: 'redundant-clause', site, catchAll, span });
      else
        for (const side of outermost(sides.filter((side) => !reached.has(side))))
          this.report({ kind: 'redundant-side', span: side });
      const [first, ...others] = written.patterns;
      if (isCatchAll(written))
        catchAll ??= {
          span,
          variable: first?.kind === 'variable' && others.length === 0 ? first.name : undefined,
        };
    }
  }

  private report(problem: CoverageProblem): void {
    this.reportDiagnostic(describeCoverageProblem(problem));
  }
}

function clausesOf(site: MatchSite): readonly AnyClause[] {
  switch (site.kind) {
    case 'guarded':
      return [{ patterns: [], guards: site.guards, span: site.span }];
    case 'pattern':
      return [{ patterns: [site.pattern], guards: [], span: site.span }];
    case 'function':
    case 'case':
    case 'handle':
      return site.clauses;
  }
}

function isCatchAll({ patterns, guards }: AnyClause): boolean {
  return patterns.every(isCatchAllPattern) && guards.some(({ qualifiers }) => qualifiers.length === 0);
}

function asDefault(clause: AnyClause): Wildcard | undefined {
  const [pattern] = clause.patterns;
  return pattern.kind === 'wildcard' && isCatchAll(clause) ? pattern : undefined;
}

function patternsSpan({ patterns, span }: AnyClause): Span {
  return patterns.length === 0 ? span : spanning(patterns[0].span, patterns[patterns.length - 1].span);
}

/** The head of a match, which is short enough to underline. */
function placeOf(site: MatchSite): Span {
  switch (site.kind) {
    case 'case':
      return spanning(site.span, site.scrutinee.span);
    case 'handle':
      return spanning(site.span, site.computation.span);
    case 'pattern':
      return site.pattern.span;
    case 'guarded':
      return site.guards[site.guards.length - 1].span;
    case 'function':
      return spanning(site.span, patternsSpan(site.clauses[0]));
  }
}

/** The spans that lie inside no other. */
function outermost(spans: readonly Span[]): Span[] {
  const kept: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (span.start >= (kept.at(-1)?.end ?? 0)) kept.push(span);
  }
  return kept;
}

/** A handler is several matches in one: one for each operation, and one for the final result. */
interface HandlerParts extends Pick<IncompleteHandler, 'missing' | 'hasResultClause'> {
  readonly matches: readonly (readonly HandlerClause[])[];
}

function partsOfHandler({ clauses }: Handle, environment: Environment): HandlerParts {
  const byOperation = new Map<Id | undefined, HandlerClause[]>();
  const abilities = new Set<Id>();
  for (const clause of clauses) {
    const id = clause.operation?.id;
    append(byOperation, id, clause);
    const ability = id && environment.selectorInfo(id)?.owner.id;
    if (ability) abilities.add(ability);
  }
  const operations = [...abilities]
    .map((id) => environment.typeInfo(id))
    .flatMap((info) => (info?.form === 'ability' ? info.operations : []));
  return {
    matches: [...byOperation.values()],
    missing: operations.filter(({ id }) => !byOperation.has(id)),
    hasResultClause: byOperation.has(undefined),
  };
}

/**
 * Most matches test one value, with one clause for each of its constructors or a last one for the rest.
 * This fast path recognises those without building a matrix. False means only that it cannot tell.
 */
function isPlainlyComplete(clauses: readonly AnyClause[], context: SpaceContext): boolean {
  const seen = new Set<Id>();
  let column = -1;
  for (const { patterns, guards } of clauses) {
    if (guards.length > 0 && !guards[guards.length - 1].qualifiers.every(isAlwaysTrue)) return false;
    const tested = patterns.findIndex((pattern) => !isCatchAllPattern(pattern));
    if (tested < 0) break;
    const constructor = soleConstructor(patterns[tested]);
    if (constructor === undefined || seen.has(constructor) || (column >= 0 && tested !== column))
      return false;
    if (patterns.findLastIndex((pattern) => !isCatchAllPattern(pattern)) !== tested) return false;
    seen.add(constructor);
    column = tested;
  }
  if (column < 0) return clauses.length === 1;
  const type = new SpaceReader(context).matchedType(clauses[0].patterns[column]);
  if (type === undefined) return false;
  const constructors = context.constructorsOf(type);
  // A pattern may be of a wider type than the value, and then it covers nothing.
  if (constructors.filter(({ id }) => seen.has(id)).length < seen.size) return false;
  return clauses.length - seen.size === (seen.size < constructors.length ? 1 : 0);
}

function isCatchAllPattern({ kind }: Pattern): boolean {
  return kind === 'variable' || kind === 'wildcard';
}

/** The constructor that a pattern tests for, if it tests nothing else. */
function soleConstructor(pattern: Pattern): Id | undefined {
  if (pattern.kind === 'list') return pattern.elements.length === 0 ? LIST : undefined;
  return pattern.kind === 'constructor' && pattern.args.every(isCatchAllPattern)
    ? pattern.constructor.id
    : undefined;
}
