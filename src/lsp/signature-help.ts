/** The type of the function that is being applied at the cursor, with the parameter that comes next marked. */
import type { ParameterInformation, SignatureHelp, SignatureInformation } from 'vscode-languageserver';
import { docComment } from '../driver/doc-comment.js';
import type { CheckedModule } from '../driver/module.js';
import { schemeOf } from '../driver/symbol-text.js';
import { prefixForm } from '../resolve/messages/phrases.js';
import type { Mention } from '../resolve/name-index.js';
import { nameOf } from '../resolve/symbols.js';
import { qualify, TypePrinter } from '../typecheck/print-type.js';
import { containsError, typesOfScheme } from '../typecheck/type-operations.js';
import { resolve, type Scheme } from '../typecheck/types.js';
import { contextAt, type Call } from './cursor-context.js';
import type { Project } from './project.js';
import { finishedAt } from './unfinished.js';

type Entity = Pick<Mention, 'namespace' | 'id'>;

export function signatureAt(
  module: CheckedModule,
  offset: number,
  project: Project,
): SignatureHelp | undefined {
  const { calls } = contextAt(module, offset);
  if (calls.length === 0) return undefined;
  const finished = finishedAt(module, offset, project);
  for (const call of calls) {
    const callee = calleeOf(finished, call);
    const scheme = callee && schemeOf(finished, callee);
    if (!scheme || containsError(scheme.type)) continue;
    const signature = signatureOf(nameOf(callee.id), scheme);
    if (call.argument >= signature.parameters.length) continue;
    const documented = { ...signature, documentation: docComment(finished, callee) };
    return { signatures: [documented], activeSignature: 0, activeParameter: call.argument };
  }
  return undefined;
}

/** Where the declaration does not parse, the name is taken for a top-level one. */
function calleeOf(module: CheckedModule, { head, isSelector }: Call): Entity | undefined {
  const names = module.names();
  const mention = names.at(head.start);
  if (mention && mention.span.end >= head.end) return mention;
  const isConstructor = head.type === 'conid' || head.type === 'consym';
  const namespace = isSelector ? 'selector' : isConstructor ? 'constructor' : 'value';
  const found = names.globals.find(namespace, head);
  return found.length === 1 ? { namespace, id: found[0].id } : undefined;
}

/** A parameter is given by its offsets in the label, since two may be spelled alike. */
function signatureOf(
  name: string,
  scheme: Scheme,
): SignatureInformation & { parameters: ParameterInformation[] } {
  const printer = new TypePrinter(typesOfScheme(scheme));
  // Printing the whole scheme keeps its letters from being given to unknowns.
  printer.scheme(scheme);
  const parameters: ParameterInformation[] = [];
  let label = `${prefixForm(name)} :: `;
  let rest = scheme.type;
  for (let arrow = resolve(rest); arrow.kind === 'function'; arrow = resolve(rest)) {
    const parameter = printer.parameter(arrow.parameter);
    parameters.push({ label: [label.length, label.length + parameter.length] });
    label += `${parameter} -> `;
    rest = arrow.result;
  }
  const constraints = scheme.predicates.map((predicate) => printer.predicate(predicate));
  return { label: qualify(label + printer.type(rest), constraints), parameters };
}
