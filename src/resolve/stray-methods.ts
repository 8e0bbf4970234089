/**
 * Finds methods that have slipped out of their instance. The text still parses, since an instance may have no
 * methods, and its type may go on over several lines. Only the names of the class's methods give the mistake away.
 */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { methodsWithoutWhere, unindentedMethods } from '../parser/messages/class-declarations.js';
import type * as Surface from '../parser/tree.js';
import type { Context } from './context.js';
import { nameOf } from './symbols.js';

/** Drops them, and gives the instance a body that reports the mistake, so that nothing else follows from it. */
export function withoutStrayMethods(
  context: Context,
  declarations: readonly Surface.Declaration[],
): Surface.Declaration[] {
  const kept: Surface.Declaration[] = [];
  for (let at = 0; at < declarations.length; at++) {
    const declaration = declarations[at];
    if (declaration.kind !== 'instance') {
      kept.push(declaration);
      continue;
    }
    const strays = hasEmptyBody(declaration) ? methodsAfter(context, declaration, declarations, at) : [];
    at += strays.length;
    kept.push(
      strays.length > 0
        ? withInvalidBody(declaration, unindentedMethods(declaration, strays))
        : withoutMethodInType(context, declaration),
    );
  }
  return kept;
}

function withInvalidBody(instance: Surface.Instance, diagnostic: Diagnostic): Surface.Instance {
  const { span } = instance;
  return {
    ...instance,
    rightSide: {
      branches: [{ guards: [], body: { kind: 'invalid', diagnostic, binds: [], span }, span }],
      wheres: [],
      span,
    },
  };
}

function hasEmptyBody({ rightSide }: Surface.Instance): boolean {
  const body = rightSide?.branches[0].body;
  return body?.kind === 'struct-block' && body.bindings.length === 0 && !body.stuffed;
}

function isMethodOf({ globals }: Context, type: Surface.Type | undefined, name: Surface.Name): boolean {
  const applied = type?.kind === 'qualified' ? type.type : type;
  if (applied?.kind !== 'application' || applied.head.kind !== 'constructor') return false;
  return globals
    .find('type', applied.head.name)
    .some(({ selectors = [] }) => selectors.some((id) => nameOf(id) === name.text));
}

function methodsAfter(
  context: Context,
  { type }: Surface.Instance,
  declarations: readonly Surface.Declaration[],
  at: number,
): Surface.Equation[] {
  const methods: Surface.Equation[] = [];
  for (;;) {
    const next = declarations.at(at + 1 + methods.length);
    if (next?.kind !== 'equation' || !isMethodOf(context, type, next.name)) return methods;
    methods.push(next);
  }
}

/** Without its `where`, `instance n :: Show Pet` and `show p = e` read as `instance n :: Show Pet show p = e`. */
function withoutMethodInType(context: Context, instance: Surface.Instance): Surface.Instance {
  const { type, rightSide } = instance;
  const body = rightSide?.branches[0].body;
  if (type?.kind !== 'application' || !body || body.kind === 'struct' || body.kind === 'struct-block')
    return instance;
  const at = type.args.findIndex(
    (arg, index) => index > 0 && arg.kind === 'variable' && isMethodOf(context, type, arg.name),
  );
  if (at < 0) return instance;
  const args = type.args.slice(0, at);
  return withInvalidBody({ ...instance, type: { ...type, args } }, methodsWithoutWhere(args[at - 1].span));
}
