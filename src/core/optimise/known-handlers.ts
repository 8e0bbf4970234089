/**
 * Part of `directStyle`. If a program has only one handler for an ability, then that is the one which every request
 * reaches. If it answers in place, each operation gets a function of its own, and no request is built.
 *
 *     request State (put x)        put' x        put' = \t -> let !segment = segmentFor State in setSlot segment 0 t; …
 */
import { bind, construct, local, primitive } from '../build.js';
import type { NameSupply } from '../names.js';
import { bindingsOf, isFunction, mapChildren, walk } from '../traverse.js';
import type { Construct, Expression, Lambda, Program } from '../tree.js';
import { contains, copy, variableOf } from './terms.js';

/** For the marker of each such ability, the function by which its handler answers. */
export function soleHandlers(program: Program): Map<string, Lambda> {
  const bindings = program.definitions.flatMap(bindingsOf);
  const functions = new Map(bindings.filter(isFunction).map(({ name, value }) => [name, value]));
  const replies = new Map<string, Lambda | undefined>();
  for (const { value } of [...bindings, program.entry]) {
    walk(value, (node) => {
      if (!isHandle(node)) return;
      const [abilities, , , onRequest] = node.args;
      const reply = node.name === 'primEffHandle' ? undefined : functions.get(variableOf(onRequest)!);
      for (let rest = abilities as Construct; rest.args.length > 0; rest = rest.args[1] as Construct) {
        const { id } = rest.args[0] as Construct;
        replies.set(id, replies.has(id) && replies.get(id) !== reply ? undefined : reply);
      }
    });
  }
  return new Map([...replies].filter((entry): entry is [string, Lambda] => entry[1] !== undefined));
}

export function isHandle(
  node: Expression,
): node is Expression & { kind: 'primitive'; name: 'primEffHandle' | 'primEffHandleWithState' } {
  return (
    node.kind === 'primitive' && (node.name === 'primEffHandle' || node.name === 'primEffHandleWithState')
  );
}

/** What `reply` does for one operation, as a function of that operation's arguments. */
export function replyTo(
  names: NameSupply,
  reply: Lambda,
  marker: Expression,
  { id, args }: Construct,
): Lambda {
  const [segment, request] = reply.parameters;
  const parameters = args.map(() => names.fresh('x'));
  const choose = (original: Expression): Expression => {
    if (original.kind === 'local' && original.name === request) return construct(id, parameters.map(local));
    if (original.kind === 'case' && variableOf(original.scrutinee) === request) {
      const chosen = original.alternatives.find(({ tag }) => tag === id);
      if (!chosen) return choose(original.fallback!);
      const fields = new Map(chosen.fields.map((name, at) => [name, local(parameters[at])]));
      return choose(copy(names, chosen.body, fields));
    }
    const node = mapChildren(original, choose);
    if (node.kind !== 'join') return node;
    return contains(node.body, (part) => part.kind === 'jump' && part.label === node.label)
      ? node
      : node.body;
  };
  return {
    ...reply,
    parameters: parameters.length > 0 ? parameters : [names.fresh('_')],
    body: bind('strict', segment, primitive('primEffSegmentFor', [marker]), choose(reply.body)),
  };
}
