import type { IoError, Report } from '../fault.js';

export function ioErrorReport({ action, reason, site }: IoError): Report {
  const report: Report = { code: 'io-error', message: `Cannot ${action}: ${reason}.` };
  return site ? { ...report, span: site.span } : report;
}
