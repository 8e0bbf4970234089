import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Imported } from '../resolve/imported.js';
import { bindersIn, bindersOf } from '../resolve/parts.js';
import { globalId, type Id } from '../resolve/symbols.js';
import type { Module } from '../resolve/tree.js';
import { analyseDefaults, checkCircularDefaults } from './classes/circular-defaults.js';
import { checkTypedInstance } from './classes/typed-instances.js';
import { checkCoverage } from './coverage/check.js';
import { ModuleEnvironment } from './declarations/module-environment.js';
import { withDerivedInstances } from './deriving/derive.js';
import { checkGroup } from './infer/bindings.js';
import { Context } from './infer/context.js';
import { closeGeneralisationScope, openGeneralisationScope } from './infer/generalisation-scope.js';
import { explainTooLarge } from './infer/messages/explain.js';
import { declareSignatures } from './infer/signatures.js';
import type { Declarer, ModuleInterface } from './interface.js';
import { onBehalfOf, TypeTooLarge } from './size-limit.js';
import { withEntry, type EntryOptions } from './synthesis/entry.js';
import { containsUnknown } from './type-operations.js';
import type { TypedModule } from './typed-tree.js';

export interface CheckOptions {
  /** Look for the program's entry point: the value `name` if given, else `root` or `main`. */
  readonly entry?: EntryOptions;
  readonly warnings?: boolean;
  /** All the module's types, from an earlier check that found no error in them. They are not read again. */
  readonly knownTypes?: ModuleInterface['types'];
}

export interface CheckResult {
  readonly module: TypedModule;
  readonly interface: ModuleInterface;
  readonly diagnostics: readonly Diagnostic[];
}

export function checkModule(
  module: Module,
  imported: Imported<Declarer>,
  options: CheckOptions = {},
): CheckResult {
  const diagnostics: Diagnostic[] = [];
  try {
    return checkAll(module, imported, options, diagnostics);
  } catch (error) {
    if (!(error instanceof TypeTooLarge)) throw error;
    // No later walk may meet that type, so importers and tools are given a module with nothing in it.
    const emptied = { ...module, types: [], externs: [], derived: [], defaults: [], groups: [] };
    diagnostics.push(explainTooLarge(error.at));
    return checkAll(emptied, imported, options, diagnostics);
  }
}

function checkAll(
  module: Module,
  imported: Imported<Declarer>,
  options: CheckOptions,
  diagnostics: Diagnostic[],
): CheckResult {
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const environment = new ModuleEnvironment(module, imported, report, options.knownTypes);
  const context = new Context(module.name, environment, report);

  // The module is the outermost scope: whatever is still undecided at its end is defaulted.
  const scope = openGeneralisationScope(context);
  declareSignatures(context, module.groups);
  const { rowConditions } = context.solver;
  const unsettled = new Set<Id>();
  for (const group of module.groups) {
    if (group.bindings.every((binding) => binding.kind === 'variable' && binding.isSkipped)) continue;
    const { places } = rowConditions;
    onBehalfOf(bindersOf(group.bindings[0])[0], () =>
      context.instances.gatheringMissing(() => checkGroup(context, group)),
    );
    context.finishGroup();
    for (const { id } of bindersIn([group]))
      if (rowConditions.places > places || containsUnknown(context.schemeOf(id).type)) unsettled.add(id);
  }
  const main = context.findings.schemes.get(globalId(module.name, options.entry?.name ?? 'main'));
  if (main) context.instances.defaultToProcedure(main.type, context.wanteds);
  closeGeneralisationScope(context, scope, []);
  reportUndetermined(context, module);
  for (const check of context.lastChecks) check();
  for (const problem of rowConditions.check()) context.report(problem);

  const { findings } = context;
  for (const { id, signature } of module.derived)
    checkTypedInstance(context, { scheme: context.schemeOf(id), span: signature.span }).forEach(report);
  const typed = withDerivedInstances({ module, environment, findings }, context.instances, report);
  const defaultMethods = analyseDefaults(typed);
  checkCircularDefaults(typed, defaultMethods).forEach(report);
  const mistakes = diagnostics.flatMap(({ severity, span }) => (severity === 'error' && span ? [span] : []));
  const mayWarn = !!options.warnings && mistakes.length === 0;
  const patternSpaces = checkCoverage(typed, context.matches, mayWarn, report, mistakes);
  const moduleInterface = environment.interfaceWith(
    findings.schemes,
    patternSpaces,
    defaultMethods,
    (scheme) => rowConditions.exportedWith(scheme),
  );
  const needsEntry = options.entry !== undefined && !hasErrors(diagnostics);
  const asProgram = (): TypedModule | undefined => {
    const program = withEntry(typed, context.instances, {});
    return hasErrors(diagnostics) ? undefined : program;
  };
  return {
    module: needsEntry
      ? withEntry(typed, context.instances, options.entry!)
      : { ...typed, unsettled, asProgram },
    interface: moduleInterface,
    diagnostics,
  };
}

function reportUndetermined(context: Context, module: Module): void {
  for (const binder of bindersIn(module.groups)) {
    const { type } = context.schemeOf(binder.id);
    if (!containsUnknown(type)) continue;
    context.report({ kind: 'undetermined', binder, type });
    context.solver.abandon(type);
  }
}
