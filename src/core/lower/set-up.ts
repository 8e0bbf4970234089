/**
 * In lazy mode, setting up a recursive value evaluates the fields that are written in its right side,
 * so that an illegal forward reference among them is found at once.
 *
 *     a = head b : []        case a of x : _ -> let !_ = x in ()
 */
import { CONS } from '../../resolve/builtins.js';
import { bind, local, select, UNIT, unpack, variable } from '../build.js';
import type { NameSupply } from '../names.js';
import type { Expression } from '../tree.js';

/** The code that sets up the binding `name` of `group`, unless there is nothing to do. */
export function setUp(
  names: NameSupply,
  name: string,
  value: Expression,
  group: ReadonlySet<string>,
): Expression | undefined {
  const needsWork = (written: Expression): boolean => {
    if (written.kind === 'local') return !group.has(written.name);
    if (written.kind === 'global') return !group.has(written.id);
    if (written.kind === 'construct') return written.args.some(needsWork);
    if (written.kind === 'list') return written.elements.some(needsWork);
    return written.kind !== 'literal' && written.kind !== 'string' && written.kind !== 'lambda';
  };

  const evaluate = (value: Expression, written: Expression, rest: Expression): Expression => {
    if (!needsWork(written)) return rest;
    const field = names.fresh('field');
    return bind('strict', field, value, fieldsOf(local(field), written, rest));
  };

  const fieldsOf = (value: Expression, written: Expression, rest: Expression): Expression => {
    switch (written.kind) {
      case 'let':
      case 'letrec':
        return fieldsOf(value, written.body, rest);
      case 'struct':
        return written.fields.reduceRight(
          (next, each) => evaluate(select(value, each.selector), each.value, next),
          rest,
        );
      case 'primitive':
        return written.name === 'primWithField' ? fieldsOf(value, written.args[1], rest) : rest;
      case 'construct': {
        const fields = written.args.map(() => names.fresh('field'));
        const body = written.args.reduceRight(
          (next, each, at) => evaluate(local(fields[at]), each, next),
          rest,
        );
        return body === rest ? rest : unpack(value, written.id, fields, body);
      }
      case 'list': {
        const tails = written.elements.map(() => names.fresh('tail'));
        return written.elements.reduceRight((next, element, at) => {
          const head = names.fresh('head');
          const body = evaluate(local(head), element, next);
          return body === rest
            ? rest
            : unpack(at === 0 ? value : local(tails[at - 1]), CONS, [head, tails[at]], body);
        }, rest);
      }
      case 'local':
      case 'global':
      case 'literal':
      case 'string':
      case 'site':
      case 'lambda':
      case 'call':
      case 'select':
      case 'case':
      case 'join':
      case 'jump':
      case 'fail':
        return rest;
    }
  };

  const steps = fieldsOf(variable(name), value, UNIT);
  return steps === UNIT ? undefined : steps;
}
