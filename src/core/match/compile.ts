/**
 * Compiles clauses to a backtracking automaton (Augustsson, "Compiling Pattern Matching", 1985).
 *
 * The next test is always the leftmost one of the topmost clause, so exactly what the source order
 * would evaluate is evaluated. Neighbouring clauses that start by testing the same subject share one
 * `case`; when they all fail, a jump leads to the remaining clauses. Nothing is ever copied, so the
 * code is as large as the source.
 *
 *     zip (x:xs) (y:ys) = A        join next = B in
 *     zip _      _      = B        case a of x:xs -> (case b of y:ys -> A; _ -> jump next)
 *                                            _    -> jump next
 */
import { memoise } from '../../support/collections.js';
import { local } from '../build.js';
import type { NameSupply } from '../names.js';
import type { Alternative, Expression, Name } from '../tree.js';
import {
  type Either,
  evaluatesSubject,
  type Fields,
  isRefutable,
  isWildcard,
  type Pattern,
  subjectName,
  type View,
} from './pattern.js';

/** The failure continuation: makes the code that gives up on a clause. It may be called any number of times. */
export type Backtrack = () => Expression;

export interface Clause {
  /** One for each subject. */
  readonly patterns: readonly Pattern[];
  /** Whether the body may call `fail`. */
  readonly guarded: boolean;
  /** Called at most once, when the clause's variables have been bound. */
  readonly body: (fail: Backtrack) => Expression;
}

/** What a clause has still to match, leftmost first. */
type Pending = { readonly subject: Name; readonly pattern: Pattern; readonly next: Pending } | undefined;

interface Row {
  readonly pending: Pending;
  /** The variable patterns met so far. They are bound late, because the sides of an or-pattern bind the same variables. */
  readonly deferred: Pending;
  readonly guarded: boolean;
  readonly body: (fail: Backtrack) => Expression;
}

export function compileMatch(
  names: NameSupply,
  subjects: readonly Name[],
  clauses: readonly Clause[],
  fail: Backtrack,
): Expression {
  const rows = clauses.map(({ patterns, guarded, body }) =>
    advance({ pending: prepend(subjects, patterns, undefined), deferred: undefined, guarded, body }),
  );
  return new MatchCompiler(names).rows(rows, 0, fail);
}

/** Tries `first`, and `second` where that fails. Code that nothing leads to is not made. */
export function orElse(
  names: NameSupply,
  first: (fail: Backtrack) => Expression,
  second: () => Expression,
): Expression {
  let label: Name | undefined;
  const body = first(() => ({ kind: 'jump', label: (label ??= names.fresh('next')), args: [] }));
  return label === undefined ? body : { kind: 'join', label, parameters: [], target: second(), body };
}

class MatchCompiler {
  constructor(private readonly names: NameSupply) {}

  rows(rows: readonly Row[], from: number, fail: Backtrack): Expression {
    if (from === rows.length) return fail();
    const end = blockEnd(rows, from);
    const block = rows.slice(from, end);
    if (end === rows.length) return this.block(block, fail);
    return orElse(
      this.names,
      (next) => this.block(block, next),
      () => this.rows(rows, end, fail),
    );
  }

  private block(block: readonly Row[], fail: Backtrack): Expression {
    const [row] = block;
    if (!row.pending) return bindDeferred(row).body(fail);
    const { subject, pattern, next } = row.pending;
    switch (pattern.kind) {
      case 'view':
        return this.view(subject, pattern, { ...bindDeferred(row), pending: next }, fail);
      case 'scope': {
        const rest = { ...bindDeferred(row), pending: next };
        return pattern.enclose(() => this.block([advance(rest)], fail));
      }
      case 'either':
      case 'fields':
      case 'tagged':
        if (block.some((each) => each.pending?.pattern.kind === 'either')) return this.sides(block, fail);
        return pattern.kind === 'fields'
          ? this.fields(subject, block, fail)
          : this.tags(subject, block, fail);
      case 'variable':
      case 'all':
        throw new Error('`advance` leaves no pattern that needs no code at the start of a row');
    }
  }

  private tags(subject: Name, block: readonly Row[], fail: Backtrack): Expression {
    const branches = new Map<string | number, { fields: Name[]; rows: Row[] }>();
    let variants = 0;
    for (const row of block) {
      if (row.pending?.pattern.kind !== 'tagged') continue;
      const { tag, args } = row.pending.pattern;
      variants = Math.max(variants, row.pending.pattern.variants);
      const branch = memoise(branches, tag, () => ({
        fields: args.map((argument) => this.fieldName(argument)),
        rows: [],
      }));
      branch.rows.push(advance({ ...row, pending: prepend(branch.fields, args, row.pending.next) }));
    }
    const alternatives = Array.from(branches, ([tag, { fields, rows }]): Alternative => ({
      tag,
      fields,
      body: this.rows(rows, 0, fail),
    }));
    const fallback = branches.size < variants ? fail() : undefined;
    return { kind: 'case', scrutinee: local(subject), alternatives, fallback };
  }

  private fields(subject: Name, block: readonly Row[], fail: Backtrack): Expression {
    const selected = new Map<string, Name>();
    const nameOf = ({ selector, pattern }: Fields['fields'][number]): Name =>
      memoise(selected, selector, () => this.fieldName(pattern));
    const rows = block.map((row) => {
      if (row.pending?.pattern.kind !== 'fields') return row;
      const fields = row.pending.pattern.fields.filter((field) => !isWildcard(field.pattern));
      const patterns = fields.map((field) => field.pattern);
      return advance({ ...row, pending: prepend(fields.map(nameOf), patterns, row.pending.next) });
    });
    let body = this.rows(rows, 0, fail);
    for (const [selector, name] of selected) {
      const value: Expression = { kind: 'select', struct: local(subject), selector };
      body = { kind: 'let', timing: 'by-mode', name, value, body };
    }
    return { kind: 'case', scrutinee: local(subject), alternatives: [], fallback: body };
  }

  /** All the rows share one variable for a field. It is named after the first row's pattern. */
  private fieldName(pattern: Pattern): Name {
    return this.names.fresh(subjectName(pattern) ?? 'f');
  }

  private view(subject: Name, view: View, rest: Row, fail: Backtrack): Expression {
    const value = view.image(local(subject));
    const name = this.names.fresh('v');
    const row = advance({ ...rest, pending: { subject: name, pattern: view.pattern, next: rest.pending } });
    const neededAtOnce = row.pending?.subject === name && evaluatesSubject(row.pending.pattern);
    const timing = neededAtOnce ? 'strict' : 'by-mode';
    return { kind: 'let', timing, name, value, body: this.block([row], fail) };
  }

  /** Gives each side of an or-pattern a row of its own, from which it jumps to the rest of its clause. */
  private sides(block: readonly Row[], fail: Backtrack): Expression {
    const joins: { label: Name; either: Either; rest: Row }[] = [];
    const rows = block.flatMap((row) => {
      if (row.pending?.pattern.kind !== 'either') return [row];
      const { subject, pattern: either, next } = row.pending;
      const label = this.names.fresh('matched');
      joins.push({ label, either, rest: { ...row, pending: next } });
      const body = (): Expression => {
        return { kind: 'jump', label, args: either.variables.map((variable) => local(variable.current())) };
      };
      return either.patterns.map((pattern) =>
        advance({
          pending: { subject, pattern, next: undefined },
          deferred: row.deferred,
          guarded: false,
          body,
        }),
      );
    });
    let body = this.rows(rows, 0, fail);
    for (const { label, either, rest } of joins) {
      const parameters = either.variables.map(() => this.names.fresh('v'));
      either.variables.forEach((variable, index) => variable.bind(parameters[index]));
      body = { kind: 'join', label, parameters, target: this.block([advance(rest)], fail), body };
    }
    return body;
  }
}

/** Where the run of rows ends that can share their first test with the row at `from`. */
function blockEnd(rows: readonly Row[], from: number): number {
  const subject = rows[from].pending?.subject;
  let end = from;
  while (end < rows.length) {
    const { pending, guarded } = rows[end];
    if (!pending || pending.subject !== subject || !evaluatesSubject(pending.pattern)) break;
    end++;
    // Failing after an or-pattern must skip its other sides, so it has to leave the block.
    if (pending.pattern.kind === 'either' && (guarded || canFail(pending.next))) break;
  }
  return Math.max(end, from + 1);
}

function canFail(pending: Pending): boolean {
  for (let item = pending; item; item = item.next) if (isRefutable(item.pattern)) return true;
  return false;
}

function prepend(subjects: readonly Name[], patterns: readonly Pattern[], rest: Pending): Pending {
  return patterns.reduceRight<Pending>(
    (next, pattern, at) => ({ subject: subjects[at], pattern, next }),
    rest,
  );
}

/** Moves past everything that needs no code. */
function advance(row: Row): Row {
  let { pending, deferred } = row;
  while (pending) {
    const { subject, pattern, next } = pending;
    if (pattern.kind === 'variable') [pending, deferred] = [next, { subject, pattern, next: deferred }];
    else if (pattern.kind !== 'all') break;
    else
      pending = pattern.patterns.reduceRight<Pending>(
        (rest, part) => ({ subject, pattern: part, next: rest }),
        next,
      );
  }
  return { pending, deferred, guarded: row.guarded, body: row.body };
}

function bindDeferred(row: Row): Row {
  for (let item = row.deferred; item; item = item.next) {
    if (item.pattern.kind === 'variable') item.pattern.bind(item.subject);
  }
  return { ...row, deferred: undefined };
}
