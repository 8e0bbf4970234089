/** Slips in how a call is written, and in its arguments. */
import { count, ordinal, quote } from '../../../diagnostics/english.js';
import type { Expression } from '../../../resolve/tree.js';
import { spanning, type Span } from '../../../source/span.js';
import { TypePrinter } from '../../../typecheck/print-type.js';
import { containsError } from '../../../typecheck/type-operations.js';
import { resolve, type Scheme, type Type } from '../../../typecheck/types.js';
import { ANY_VALUE, replace, wrap, type PlacedError, type Repair } from './repair.js';
import { bareSpan, isApplication, isParenthesised, Suspect } from './suspect.js';

export function parametersOf(scheme: Scheme | undefined): Type[] {
  const parameters: Type[] = [];
  for (let type = scheme && resolve(scheme.type); type?.kind === 'function'; type = resolve(type.result))
    parameters.push(type.parameter);
  return parameters;
}

/** What is left of a type after `given` arguments. */
export function resultOf(type: Type, given = Infinity): Type {
  const known = resolve(type);
  return known.kind === 'function' && given > 0 ? resultOf(known.result, given - 1) : known;
}

export function signatureNote(suspect: Suspect, callee: Expression): string[] {
  const scheme = suspect.schemeOf(callee);
  if (scheme === undefined || containsError(scheme.type)) return [];
  const signature = `${suspect.text(callee.span)} :: ${new TypePrinter().scheme(scheme)}`;
  const definition = suspect.inferredDefinitionOf(callee);
  if (definition === undefined) return [signature];
  const { line } = suspect.module.file.positionAt(definition.span.start);
  return [`${signature}\nThat type is inferred from its definition, on line ${line}.`];
}

export function* pairs<Item>(items: readonly Item[]): Generator<[Item, Item]> {
  for (let i = 0; i < items.length; i++)
    for (let j = i + 1; j < items.length; j++) yield [items[i], items[j]];
}

/** `f(x, y)` for `f x y`, and `f()` for `f`. */
export function* argumentsInTuple(suspect: Suspect): Generator<Repair> {
  for (const call of suspect.calls) {
    for (const [index, tuple] of call.args.entries()) {
      if (tuple.kind !== 'tuple') continue;
      const before = call.args[index - 1] ?? call.callee;
      const spread = tuple.elements.map((element) => ` ${suspect.asArgument(element)}`).join('');
      const gap = { ...tuple.span, start: before.span.end };
      const isNested = index > 0;
      if (isNested && before.span.end !== tuple.span.start) continue;
      const edits = isNested
        ? [wrap(before.span, '(', '')[0], replace(gap, `${spread})`)]
        : [replace(gap, spread)];
      const name = suspect.quoted(before.span);
      const mended = suspect.quoted(bareSpan(call), edits);
      yield {
        edits,
        span: tuple.span,
        explain: () =>
          tuple.elements.length === 0
            ? {
                message: `${name} does not take \`()\` as an argument.`,
                label: 'read as an argument',
                hint: `A name is used without empty parentheses: write ${mended}.`,
              }
            : {
                message: `${name} takes its arguments one after another, but here it is given one tuple.`,
                label: 'read as a single argument',
                notes: signatureNote(suspect, before),
                hint: `Arguments are separated by spaces: write ${mended}.`,
              },
      };
    }
  }
}

/** `f x y` for `f (x, y)`. */
export function* tupleAsArguments(suspect: Suspect): Generator<Repair> {
  for (const call of suspect.calls) {
    const parameters = parametersOf(suspect.schemeOf(call.callee)).map(resolve);
    if (call.args.length < 2 || parameters.length !== 1 || parameters[0].kind !== 'named') continue;
    const span = spanning(call.args[0].span, call.args[call.args.length - 1].span);
    const edits = [replace(span, `(${call.args.map((part) => suspect.text(part.span)).join(', ')})`)];
    yield {
      edits,
      span,
      explain: () => ({
        message: `${suspect.quoted(call.callee.span)} takes one tuple, but it is given ${call.args.length} separate arguments.`,
        label: 'not a tuple',
        notes: signatureNote(suspect, call.callee),
        hint: `Write ${suspect.quoted(bareSpan(call), edits)}.`,
      }),
    };
  }
}

/** `xs[i]` for `xs !! i`. */
export function* indexInBrackets(suspect: Suspect): Generator<Repair> {
  for (const call of suspect.calls) {
    for (const [position, brackets] of call.args.entries()) {
      const list = call.args[position - 1] ?? call.callee;
      if (brackets.kind !== 'list' || brackets.elements.length !== 1) continue;
      if (position > 0 && list.span.end !== brackets.span.start) continue;
      const span = spanning(list.span, brackets.span);
      for (const operator of ['!!', '!']) {
        const indexed = `${suspect.text(list.span)} ${operator} ${suspect.asArgument(brackets.elements[0])}`;
        const edits = [replace(span, call.args.length > 1 ? `(${indexed})` : indexed)];
        yield {
          edits,
          span,
          explain: () => ({
            message: `Brackets do not pick an element of ${suspect.quoted(list.span)}: they make a new list.`,
            label: 'read as a call, with a list as its argument',
            hint: `Index with ${quote(operator)}, which counts from 0: ${suspect.quoted(span, edits)}.`,
          }),
        };
      }
    }
  }
}

/** `f x.name` for `(f x).name`. */
export function* selectionFromArgument(suspect: Suspect): Generator<Repair> {
  for (const call of suspect.calls) {
    let last = call.args[call.args.length - 1];
    while (last.kind === 'select') {
      const { target, selector } = last;
      const edits = wrap(spanning(call.callee.span, target.span), '(', ')');
      yield {
        edits,
        span: last.span,
        explain: () => ({
          message: `This selects ${quote(selector.name)} from ${suspect.quoted(target.span)}, not from the result of ${suspect.quoted(call.callee.span)}.`,
          label: 'a dot binds tighter than a call',
          hint: `Put the call in parentheses: ${suspect.quoted(bareSpan(call), edits)}.`,
        }),
      };
      last = target;
    }
  }
}

/** `f g x` for `f (g x)`. */
export function* ungroupedCall(suspect: Suspect): Generator<Repair> {
  for (const call of suspect.calls) {
    for (const [inner, last] of pairs(call.args)) {
      if (!['variable', 'constructor', 'select'].includes(inner.kind)) continue;
      const span = spanning(inner.span, last.span);
      const edits = wrap(span, '(', ')');
      yield {
        edits,
        span,
        explain: () => ({
          message: `${suspect.quoted(call.callee.span)} is given ${count(call.args.length, 'argument')} here, because ${suspect.quoted(span)} is not in parentheses.`,
          label: 'read as separate arguments',
          notes: signatureNote(suspect, call.callee),
          hint: `An argument that is itself a call needs parentheses: ${suspect.quoted(bareSpan(call), edits)}.`,
        }),
      };
    }
  }
}

/** `f n - 1` for `f (n - 1)`. */
export function* ungroupedOperation(suspect: Suspect): Generator<Repair> {
  const isBareCall = (node: Expression): boolean => isApplication(node, 'prefix') && !isParenthesised(node);
  for (const { span: whole, operands, operators } of suspect.chains()) {
    for (const [[index, call], [, last]] of pairs([...operands.entries()])) {
      if (call.kind !== 'apply' || !isBareCall(call)) continue;
      // In `take n - 1 xs`, the argument ends inside what was read as the call `1 xs`.
      const ends = last.kind === 'apply' && isBareCall(last) ? [last, last.callee] : [last];
      for (const first of call.args.toReversed()) {
        for (const end of ends) {
          const span = spanning(first.span, end.span);
          const edits = wrap(span, '(', ')');
          yield {
            edits,
            span,
            explain: () => ({
              message: `A call binds tighter than ${quote(suspect.text(operators[index].span).replaceAll('`', ''))}, so the arguments of ${suspect.quoted(call.callee.span)} end after ${suspect.quoted(call.args[call.args.length - 1].span)}.`,
              label: 'not read as one argument',
              hint: `Put the whole argument in parentheses: ${suspect.quoted(whole, edits)}.`,
            }),
          };
        }
      }
    }
  }
}

/** `f -1` for `f (-1)`. */
export function* negativeArgument(suspect: Suspect): Generator<Repair> {
  for (const { span: whole, operands, operators } of suspect.chains()) {
    for (const [index, minus] of operators.entries()) {
      const right = operands[index + 1];
      if (suspect.text(minus.span) !== '-' || minus.span.end !== right.span.start) continue;
      if (operands[index].span.end === minus.span.start) continue;
      const number = isApplication(right, 'prefix') && !isParenthesised(right) ? right.callee : right;
      const edits = wrap(spanning(minus.span, number.span), '(', ')');
      yield {
        edits,
        span: minus.span,
        explain: () => ({
          message: `This subtracts from ${suspect.quoted(operands[index].span)}, which is a function.`,
          label: 'read as subtraction',
          hint: `A negative argument needs parentheses: ${suspect.quoted(whole, edits)}.`,
          defersToChecker: true,
        }),
      };
    }
  }
}

export function* swappedArguments(suspect: Suspect): Generator<Repair> {
  const backticked = suspect.operations.filter(({ callee }) => /\p{L}/u.test(suspect.text(callee.span)));
  for (const call of [...suspect.calls, ...backticked]) {
    for (const [first, second] of pairs(call.args)) {
      const name = quote(suspect.text(call.callee.span).replaceAll('`', ''));
      yield swap(
        suspect,
        first,
        second,
        bareSpan(call),
        `The arguments of ${name} are in the wrong order.`,
        () => (call.form === 'prefix' ? signatureNote(suspect, call.callee) : []),
      );
    }
  }
}

export function* swappedComponents(suspect: Suspect): Generator<Repair> {
  for (const tuple of suspect.expressions) {
    if (tuple.kind !== 'tuple') continue;
    for (const [first, second] of pairs(tuple.elements)) {
      const message = `${suspect.quoted(first.span)} and ${suspect.quoted(second.span)} are in the wrong order in this tuple.`;
      yield swap(suspect, first, second, tuple.span, message, () => []);
    }
  }
}

function swap(
  suspect: Suspect,
  first: Expression,
  second: Expression,
  whole: Span,
  message: string,
  notes: () => string[],
): Repair {
  const edits = [
    replace(first.span, suspect.text(second.span)),
    replace(second.span, suspect.text(first.span)),
  ];
  return {
    edits,
    span: spanning(first.span, second.span),
    explain: () => ({
      message,
      label: 'each has the type that is needed where the other stands',
      notes: notes(),
      hint: `Swap them: ${suspect.quoted(whole, edits)}.`,
    }),
  };
}

/** In `evens xs = filter even`, the argument is missing in the definition, and not where it is called. */
function ignoresParameter(suspect: Suspect, callee: Expression): boolean {
  const definition = suspect.inferredDefinitionOf(callee);
  if (definition?.value.kind !== 'function' || definition.value.clauses.length > 1) return false;
  const { expressions } = new Suspect(suspect.module, definition, suspect.errors);
  const used = new Set(expressions.flatMap((node) => (node.kind === 'variable' ? node.id : [])));
  return definition.value.clauses[0].patterns.some((part) => part.kind === 'variable' && !used.has(part.id));
}

export function* missingArgument(suspect: Suspect): Generator<Repair> {
  for (const { callee, args, span } of suspect.calls) {
    const arity = parametersOf(suspect.schemeOf(callee)).length;
    const missing = arity - args.length;
    if (missing <= 0 || ignoresParameter(suspect, callee)) continue;
    const words = [callee, ...args];
    for (const before of words.toReversed()) {
      const edits = wrap(before.span, '', ` ${ANY_VALUE}`.repeat(missing)).slice(1);
      yield {
        edits,
        span,
        isProbe: true,
        explain: () => ({
          message: `${suspect.quoted(callee.span)} takes ${count(arity, 'argument')}, but it is given only ${args.length}.`,
          label: `${count(missing, 'argument')} short, so this is still a function`,
          notes: signatureNote(suspect, callee),
          hint:
            missing === 1 && before !== words.at(-1)
              ? `The types fit if one more is put after ${suspect.quoted(before.span)}, as the ${ordinal(words.indexOf(before) + 1)}.`
              : `Give it the ${missing === 1 ? 'argument that is' : 'arguments that are'} missing.`,
        }),
      };
    }
  }
}

/** `map discount prices` for `map (discount 10) prices`. That is well typed, until the functions are used as values. */
export function* unappliedFunction(suspect: Suspect, error: PlacedError): Generator<Repair> {
  if (error.code !== 'missing-instance' || !error.message.includes('->')) return;
  const callees = new Set(suspect.expressions.flatMap((node) => (node.kind === 'apply' ? node.callee : [])));
  for (const use of suspect.expressions) {
    const [callee, given] = isApplication(use, 'prefix') ? [use.callee, use.args.length] : [use, 0];
    const scheme = suspect.schemeOf(callee);
    const arity = parametersOf(scheme).length;
    if (callees.has(use) || ignoresParameter(suspect, callee)) continue;
    // With all its arguments, a function such as `head` fits anywhere, and so proves nothing.
    const most = arity - given - (scheme && resultOf(scheme.type).kind === 'bound' ? 1 : 0);
    const written = suspect.text(use.kind === 'apply' ? bareSpan(use) : use.span);
    for (let missing = 1; missing <= most; missing++) {
      yield {
        edits: wrap(use.span, '(', `${` ${ANY_VALUE}`.repeat(missing)})`),
        span: use.span,
        isProbe: true,
        explain: () => ({
          message: `${suspect.quoted(callee.span)} takes ${count(arity, 'argument')}, but here it gets ${count(missing, 'argument')} too few.`,
          label: 'so a function is left where a value is needed',
          notes: signatureNote(suspect, callee),
          hint: `The types fit with ${quote(`(${written}${' …'.repeat(missing)})`)}.`,
        }),
      };
    }
  }
}

export function* surplusArgument(suspect: Suspect): Generator<Repair> {
  for (const call of suspect.calls) {
    const { callee, args } = call;
    const arity = parametersOf(suspect.schemeOf(callee)).length;
    if (arity === 0 || args.length !== arity + 1) continue;
    for (let index = arity; index >= 0; index--) {
      const { span } = args[index];
      const edits = [replace({ ...span, start: (args[index - 1] ?? callee).span.end }, '')];
      yield {
        edits,
        span,
        explain: () => ({
          message: `${suspect.quoted(callee.span)} takes ${count(arity, 'argument')}, but it is given ${args.length}.`,
          label: 'one too many',
          notes: signatureNote(suspect, callee),
          hint: `Is an operator or a comma missing? If not, leave one out: ${suspect.quoted(bareSpan(call), edits)}.`,
        }),
      };
    }
  }
}
