/** Writes the entry point of a library: for each export, the code that turns its Timber value into a JavaScript one. */
import type { ForeignExport, ForeignFunction } from '../../core/foreign/types.js';
import { Conversions } from './foreign-shapes.js';
import { dataLiteral } from './syntax.js';
import type { Unit } from './unit.js';

/** An expression for a `LibraryEntry`. `values` names the code that lists the values of the exports. */
export function libraryEntry(unit: Unit, values: string, exports: readonly ForeignExport[]): string {
  const entries = exports.map(({ name, signature }) => {
    const { type } = signature;
    const conversions = new Conversions(unit, signature);
    const converted =
      type.kind === 'function'
        ? wrapper(unit, conversions, type)
        : conversions.toJavaScript(type, '$value', '$gateway');
    return `{ name: ${dataLiteral(name)}, convert: ($value, $gateway) => ${converted} },`;
  });
  return [`{ values: ${values}, exports: [`, ...entries, '] }'].join('\n');
}

/** Each export has code of its own, so that V8 can inline it, and the Timber function with it, into the caller. */
function wrapper(unit: Unit, conversions: Conversions, type: ForeignFunction): string {
  const args = type.parameters.map((_, index) => `$${index}`);
  const incoming = type.parameters.map((parameter, index) => {
    const arrival = { argument: index + 1, isCallback: false };
    return `${args[index]} = ${conversions.fromJavaScript(parameter, args[index], '$gateway', arrival)};`;
  });
  return [
    `(${args.join(', ')}) => {`,
    'try {',
    ...incoming,
    `let $result = ${invocation(unit, type, args.join(', '))};`,
    `if ($result instanceof ${unit.runtime('Thunk')}) $result = $result.look();`,
    `return ${conversions.toJavaScript(type.result, '$result', '$gateway')};`,
    '} catch ($error) { throw $gateway.errorFor($error); }',
    '}',
  ].join('\n');
}

function invocation(unit: Unit, { form }: ForeignFunction, args: string): string {
  const resumed = (call: string): string => `${call} ?? ${unit.runtime('resume')}()`;
  if (form === 'pure') return resumed(`$value.code(${args})`);
  // The optimiser may have made one function of a command and the function that gives it.
  return `$gateway.perform(${args === '' ? '$value' : resumed(`${unit.runtime('apply')}($value, [${args}])`)})`;
}
