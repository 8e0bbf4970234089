/** Writes, for each of the user's externs, the one function through which Timber calls it. */
import type { ForeignFunction, ForeignImport } from '../../core/foreign/types.js';
import { Conversions, crossesUnchanged } from './foreign-shapes.js';
import type { Representation } from './operand.js';
import { dataLiteral } from './syntax.js';
import type { Unit } from './unit.js';

/** The name of a function that takes the site, and then the arguments looked into. */
export function foreignCaller(unit: Unit, { module, name, crossing }: ForeignImport): string {
  const creation = `new ${unit.runtime('Extern')}(${dataLiteral(module)}, ${dataLiteral(name)})`;
  const extern = unit.constant('extern', creation);
  if (crossing.kind === 'refused')
    return unit.constant(
      name,
      `($site) => { throw ${extern}.refusal($site, ${dataLiteral(crossing.reason)}); }`,
    );

  const { type } = crossing;
  const conversions = new Conversions(unit, crossing);
  const exported = `${extern}.get($site, ${conversions.shape(type)})`;
  if (type.kind !== 'function') return unit.constant(name, `($site) => ${exported}`);
  return unit.constant(name, callCode(unit, conversions, type, exported, `${extern}.at($site)`));
}

export function argumentRepresentations({ crossing }: ForeignImport): Representation[] {
  if (crossing.kind === 'refused' || crossing.type.kind !== 'function') return [];
  return crossing.type.parameters.map((type) =>
    crossesUnchanged(type) || type.kind === 'Char' ? 'scalar' : 'object',
  );
}

function callCode(
  unit: Unit,
  conversions: Conversions,
  { form, parameters, result }: ForeignFunction,
  exported: string,
  gateway: string,
): string {
  const args = parameters.map((_, index) => `$${index}`);
  const outgoing = parameters.flatMap((type, index) =>
    crossesUnchanged(type) ? [] : `${args[index]} = ${conversions.toJavaScript(type, args[index], gateway)};`,
  );
  // Like TypeScript's `void`, a command that yields `()` may be a function that returns anything.
  const answer =
    form === 'command' && result.kind === 'unit'
      ? unit.runtime('UNIT')
      : conversions.fromJavaScript(result, '$result', gateway, 'result');
  return [
    `(${['$site', ...args].join(', ')}) => {`,
    `const $callee = ${exported};`,
    ...outgoing,
    'let $result;',
    `try { $result = $callee(${args.join(', ')}); }`,
    `catch ($error) { throw ${unit.runtime('foreignException')}(${gateway}, $error); }`,
    `${unit.runtime('rethrowCallbackFailure')}();`,
    `return ${answer};`,
    '}',
  ].join('\n');
}
