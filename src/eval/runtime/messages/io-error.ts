import type { IoError, Report } from '../fault.js';

export function ioErrorReport({ action, reason }: IoError): Report {
  return { code: 'io-error', message: `Cannot ${action}: ${reason}.` };
}
