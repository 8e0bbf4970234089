/** Puts a fault into words, after finding out what else is worth saying about it. */
import { LARGEST_ARRAY } from '../arrays.js';
import { explore } from '../explore.js';
import type { Fault, Report, Site } from '../fault.js';
import type { TextHost } from '../host.js';
import type { Layouts } from '../layouts.js';
import { findWorkingOrder } from '../reorder.js';
import { deadlockReport } from './deadlock.js';
import { foreignErrorReport } from './foreign-error.js';
import { circularBindingReport, circularPartReport, forwardReferenceReport } from './forward-reference.js';
import { missingExportReport, uncaughtExceptionReport } from './foreign-files.js';
import { ioErrorReport } from './io-error.js';
import { matchFailureReport } from './match-failure.js';
import { wholeText } from './print.js';

export type ExplainingHost = Pick<TextHost, 'briefly' | 'foreignCode'>;

export function faultReport(fault: Fault, layouts: Layouts, isStrict: boolean, host: ExplainingHost): Report {
  switch (fault.kind) {
    case 'forward-reference':
      return forwardReferenceReport(
        fault,
        host.briefly(() => findWorkingOrder(fault)),
      );
    case 'circular-binding':
      return circularBindingReport(fault.target.owner.member, isStrict);
    case 'circular-part':
      return circularPartReport(fault.member);
    case 'no-match':
      // `[1,2,3]` says more than `_ : _`. A part that fails or takes long is still shown as `_`.
      host.briefly(() => explore(fault.values, () => {}));
      return matchFailureReport(fault, layouts);
    case 'deadlock':
      return deadlockReport(fault.chain, fault.site);
    case 'no-answer': {
      const argument = /^an? /.test(fault.argument) ? fault.argument : `\`${fault.argument}\``;
      return at(fault.site, 'match-failure', `\`${fault.name}\` has no answer for ${argument}.`);
    }
    case 'division-by-zero':
      return at(fault.site, 'division-by-zero', `The program divided ${wholeText(fault.dividend)} by zero.`);
    case 'not-finite':
      return {
        ...at(fault.site, 'match-failure', `No \`Integer\` stands for \`${fault.number}\`.`),
        hint: 'Test the number with `isNaN` and `isInfinite` before you round it.',
      };
    case 'integer-too-large':
      return {
        code: 'out-of-memory',
        message: 'An `Integer` grew too large.',
        notes: ['The most that it can hold is about 300 million digits.'],
        hint: 'If only a remainder is needed, take `mod` after each step.',
      };
    case 'bad-index': {
      const { site, index, size } = fault;
      const array = size === 0 ? 'an empty array' : `an array of size ${size}`;
      const report = at(site, 'index-out-of-bounds', `The index ${index} is outside ${array}.`);
      return size === 0 ? report : { ...report, notes: [`Its indices run from 0 to ${size - 1}.`] };
    }
    case 'bad-size':
      return fault.size < 0
        ? at(fault.site, 'index-out-of-bounds', `An array cannot have the size ${fault.size}.`)
        : at(
            fault.site,
            'out-of-memory',
            `An array of size ${fault.size} does not fit. The most is ${LARGEST_ARRAY}.`,
          );
    case 'foreign-error':
      return foreignErrorReport(fault, host.foreignCode);
    case 'io-error':
      return ioErrorReport(fault);
    case 'no-room':
      return {
        code: 'out-of-memory',
        message: 'The program ran out of memory while it was making a large array.',
        hint: 'Check that the list given to `array` ends, or allow more memory with NODE_OPTIONS=--max-old-space-size=8000.',
      };
    case 'error':
      return at(fault.site, 'user-error', fault.text || 'The program called `error`.');
    case 'raise':
      return at(fault.site, 'user-error', `The program raised error ${fault.number}.`);
    case 'undefined':
      return at(fault.site, 'user-error', 'The program needed the value of `undefined`.');
    case 'uncaught-exception':
      return uncaughtExceptionReport(fault);
    case 'missing-export':
      return missingExportReport(fault.site, fault.name, fault.file);
    case 'missing-extern':
      return {
        ...at(
          fault.site,
          'missing-extern',
          `\`${fault.name}\` is declared \`extern\`, but nothing supplies it.`,
        ),
        hint: `Export \`${fault.name}\` from a file beside this one, with the same name but ending in \`.extern.mjs\`, or define it in Timber.`,
      };
  }
}

function at({ span, callee }: Site, code: Report['code'], message: string): Report {
  return { code, message, span, label: callee === undefined ? undefined : `in this call of \`${callee}\`` };
}
