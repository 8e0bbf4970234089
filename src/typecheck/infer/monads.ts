/** Tells Timber's own procedures from `do` blocks in another monad. */
import { preludeId } from '../../resolve/builtins.js';
import type { Command, Forall } from '../../resolve/tree.js';
import { EFF_ID, isCommand } from '../builtin-types.js';
import { isUnknown } from '../type-operations.js';
import { namedType, resolve, type Type } from '../types.js';
import type { Context } from './context.js';

const MONAD = preludeId('Monad');

/** `Maybe` for `Maybe Int`: the type without its last argument, if that is a monad other than `Cmd`. */
export function monadOf(context: Context, type: Type): Type | undefined {
  const known = resolve(type);
  if (known.kind === 'applied') return isUnknown(known.head) ? undefined : known.head;
  if (known.kind !== 'named' || known.args.length === 0 || isCommand(known)) return undefined;
  const monad = namedType(known.id, known.args.slice(0, -1));
  return known.id === EFF_ID || context.instances.mayHold(namedType(MONAD, [monad]), context.givens)
    ? monad
    : undefined;
}

/** The same monad, but for `Eff` with room for the abilities of other statements. */
export function widened(context: Context, monad: Type): Type {
  return monad.kind === 'named' && monad.id === EFF_ID ? namedType(EFF_ID, [context.solver.fresh()]) : monad;
}

export function wantMonad(context: Context, node: Command | Forall, monad: Type): void {
  const origin = { kind: 'use', name: node.kind === 'forall' ? 'forall' : 'do', span: node.span } as const;
  context.findings.dictionaryArguments.set(node, [context.want(namedType(MONAD, [monad]), origin)]);
}
