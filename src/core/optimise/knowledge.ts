/** What the simplifier knows about the variables of the code that it has produced. */
import { isAtom } from '../build.js';
import { isFunction, walk } from '../traverse.js';
import type { Binding, Construct, Expression, Lambda, Literal, Mode, Name, Struct } from '../tree.js';
import { occurrences, type Occurrences } from './occurrences.js';
import { sizeOf, variableOf } from './terms.js';

/** A value whose parts are all atoms. */
export type KnownData = Construct | Struct | Literal;

export class KnownFunction {
  private measured?: { size: number; uses: Occurrences; examined: ReadonlySet<Name> };

  constructor(
    readonly lambda: Lambda,
    readonly isRecursive: boolean,
  ) {}

  /** Whether its body is like `Parser (\s -> …)`. */
  get wrapsLambda(): boolean {
    const { body } = this.lambda;
    return body.kind === 'construct' && body.args.every(({ kind }) => kind === 'lambda');
  }

  /** `examined` has the variables that the body calls or takes apart. */
  get measures(): { size: number; uses: Occurrences; examined: ReadonlySet<Name> } {
    const { lambda } = this;
    return (this.measured ??= {
      size: sizeOf(lambda.body),
      uses: occurrences(lambda),
      examined: examinedIn(lambda),
    });
  }
}

export class Knowledge {
  readonly functions = new Map<string, KnownFunction>();
  private readonly data = new Map<string, KnownData>();
  /** The variables that differ from the mode's rule: in lazy mode the evaluated ones, in strict mode the delayed. */
  private readonly exceptions = new Set<string>();

  constructor(private readonly mode: Mode) {}

  /** Records a binding that is not recursive. */
  learn(name: string, value: Expression, isStrict: boolean): void {
    if (value.kind === 'lambda') this.functions.set(name, new KnownFunction(value, false));
    else if (isData(value) && partsOf(value).every(isAtom) && (isStrict || this.isValue(value))) {
      this.data.set(name, value);
    }
    this.setEvaluated(name, isStrict || this.isValue(value));
  }

  learnRecursive(binding: Binding): void {
    if (isFunction(binding)) this.functions.set(binding.name, new KnownFunction(binding.value, true));
    this.setEvaluated(binding.name, isFunction(binding));
  }

  /** Runs `inside` knowing that `subject` has been evaluated, and to what. */
  assuming(subject: Expression, value: KnownData | undefined, inside: () => Expression): Expression {
    const name = variableOf(subject);
    if (name === undefined) return inside();
    const [wasEvaluated, previous] = [this.isValue(subject), this.data.get(name)];
    this.setEvaluated(name, true);
    if (value) this.data.set(name, value);
    const result = inside();
    this.setEvaluated(name, wasEvaluated);
    if (!previous) this.data.delete(name);
    return result;
  }

  functionOf(node: Expression): KnownFunction | undefined {
    return this.functions.get(variableOf(node) ?? '');
  }

  dataOf(node: Expression): KnownData | undefined {
    return isData(node) ? node : this.data.get(variableOf(node) ?? '');
  }

  /** Whether evaluating `node` would do nothing but allocate. */
  isValue(node: Expression): boolean {
    const name = variableOf(node);
    if (name !== undefined) return this.exceptions.has(name) === (this.mode === 'lazy');
    if (node.kind === 'lambda' || node.kind === 'string' || node.kind === 'site') return true;
    if (!isData(node) && node.kind !== 'list') return false;
    if (this.mode === 'lazy' || (node.kind === 'struct' && node.lazy)) return true;
    return (node.kind === 'list' ? node.elements : partsOf(node)).every(
      (part) => isAtom(part) && this.isValue(part),
    );
  }

  private setEvaluated(name: string, isEvaluated: boolean): void {
    if (isEvaluated === (this.mode === 'lazy')) this.exceptions.add(name);
    else this.exceptions.delete(name);
  }
}

export function isData(node: Expression): node is KnownData {
  return node.kind === 'construct' || node.kind === 'struct' || node.kind === 'literal';
}

export function partsOf(node: KnownData): readonly Expression[] {
  if (node.kind === 'struct') return node.fields.map(({ value }) => value);
  return node.kind === 'construct' ? node.args : [];
}

function examinedIn(lambda: Lambda): Set<Name> {
  const examined = new Set<Name>();
  walk(lambda.body, (node) => {
    const subject = subjectOf(node);
    if (subject?.kind === 'local') examined.add(subject.name);
  });
  return examined;
}

/** What `node` calls or takes apart. */
function subjectOf(node: Expression): Expression | undefined {
  if (node.kind === 'call') return node.callee;
  if (node.kind === 'case') return node.scrutinee;
  return node.kind === 'select' ? node.struct : undefined;
}
