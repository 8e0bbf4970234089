import { unusedCode } from '../lint/lint.js';
import { once, type CheckedModule } from '../module.js';

/** A module with the diagnostics of its excerpt. It is checked in full only if something asks for more. */
export function deferredModule(
  excerpt: CheckedModule,
  excerptAt: CheckedModule['excerptAt'],
  checkInFull: () => CheckedModule,
): CheckedModule {
  const { name, file, imports, diagnostics, earlyDiagnostics, hasLegacyReading } = excerpt;
  const whole = once(checkInFull);
  return {
    name,
    file,
    imports,
    diagnostics,
    earlyDiagnostics,
    hasLegacyReading,
    excerpt,
    excerptAt,
    unusedCode: unusedCode(excerpt),
    get surface() {
      return whole().surface;
    },
    get comments() {
      return whole().comments;
    },
    get resolved() {
      return whole().resolved;
    },
    get uses() {
      return whole().uses;
    },
    get typed() {
      return whole().typed;
    },
    get exports() {
      return whole().exports;
    },
    get interface() {
      return whole().interface;
    },
    names: () => whole().names(),
    core: () => whole().core(),
  };
}
