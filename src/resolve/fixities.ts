/**
 * Declared fixities. The parser groups operators by their spelling, since it does not know what they stand for.
 * Here a chain is grouped again if one of its operators turns out to have a declaration.
 *
 *     xs |> sum |> show               `|>` is the imported one, which is `infixl 1`
 *     \(|>) -> a |> b |> c            `|>` is a parameter, so its spelling decides
 */
import { definitionOf } from '../parser/build/bindings.js';
import { toPattern } from '../parser/build/patterns.js';
import { regroup } from '../parser/fixity.js';
import type * as Surface from '../parser/tree.js';
import type { Context } from './context.js';

/** Comes before anything is declared, so that each definition can take its fixity along. */
export function gatherFixities(context: Context, declarations: readonly Surface.Declaration[]): void {
  for (const declaration of declarations) {
    if (declaration.kind !== 'fixity') continue;
    const { name } = declaration;
    const first = context.fixities.get(name.text);
    if (first) context.report({ kind: 'duplicate-fixity', name, first: first.name.span });
    else context.fixities.set(name.text, declaration);
  }
}

/** Comes once everything is declared. */
export function checkFixitiesHaveDefinitions(context: Context): void {
  const { globals } = context;
  const namespaces = ['value', 'constructor'] as const;
  for (const { name } of context.fixities.values()) {
    const own = namespaces.find((namespace) => globals.own[namespace].has(name.text));
    if (own) context.lookUp(own, name);
    else if (!namespaces.some((namespace) => globals.isErrorSuppressed(namespace, name.text))) {
      const isImported = namespaces.some((namespace) => globals.find(namespace, name).length > 0);
      const near = context.unknownNames.near(name.text, () =>
        namespaces.flatMap((namespace) => [...globals.own[namespace].keys()]),
      );
      context.report({ kind: 'fixity-without-definition', name, isImported, near });
    }
  }
}

export function regroupExpression(context: Context, expression: Surface.Expression): Surface.Expression {
  const regrouped = regroup(expression.chain, (operator) => declaredFixity(context, operator));
  return regrouped ? noted(context, expression, { ...regrouped, span: expression.span }) : expression;
}

/** In a pattern, only constructors are names: `++`, `||` and `&&` are syntax. */
export function regroupPattern(context: Context, pattern: Surface.Pattern): Surface.Pattern {
  const regrouped = regroup(pattern.chain, (operator) => constructorFixity(context, operator));
  return regrouped ? noted(context, pattern, { ...toPattern(regrouped), span: pattern.span }) : pattern;
}

/** By spelling, `x : xs +++ ys = …` binds a pattern. After `infixr 4 +++` it is an equation of `+++`. */
export function regroupLeftSide(context: Context, declaration: Surface.Declaration): Surface.Declaration {
  if (declaration.kind !== 'pattern-binding') return declaration;
  const { pattern, rightSide, span } = declaration;
  const left = regroup(pattern.chain, (operator) =>
    operator.kind === 'variable'
      ? context.fixities.get(operator.name.text)?.fixity
      : constructorFixity(context, operator),
  );
  return left ? noted(context, declaration, definitionOf(span, left, rightSide)) : declaration;
}

function noted<Node extends object>(context: Context, written: Node, regrouped: Node): Node {
  context.index?.regrouped.set(written, regrouped);
  return regrouped;
}

function declaredFixity(context: Context, operator: Surface.Expression): Surface.Fixity | undefined {
  if (operator.kind !== 'variable') return constructorFixity(context, operator);
  if (context.findLocal(operator.name)) return undefined;
  return context.globals.find('value', operator.name)[0]?.fixity;
}

function constructorFixity(context: Context, operator: Surface.Expression): Surface.Fixity | undefined {
  if (operator.kind !== 'constructor') return undefined;
  return context.globals.find('constructor', operator.name)[0]?.fixity;
}
