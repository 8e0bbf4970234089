/**
 * Finds what one turn of a loop does, by running its body on symbols. It assumes that each list that the loop
 * matches starts with the same character, and that this is not the one that the loop searches for, if any.
 * For a loop over two lists, it also finds the result where they first differ.
 */
import { CONS, LIST } from '../../resolve/builtins.js';
import { construct, FALSE, literal, local, TRUE } from '../build.js';
import type { PrimitiveName } from '../primitives.js';
import type { Call, Case, Construct, Expression, Join, Lambda, Mode, Name, Primitive } from '../tree.js';
import { variableOf } from './terms.js';

/** A turn that cannot fail, has no effect, and ends by calling the loop again. Other parameters stay as they are. */
export interface Turn {
  /** The parameters that lose their first cell. */
  readonly lists: readonly Name[];
  /** Those that grow by one. */
  readonly counters: readonly Name[];
  /** Whether the character goes in front of the result. */
  readonly copies: boolean;
  /** A literal or an unchanged parameter, which the character is assumed to differ from. */
  readonly sought?: Expression;
}

type Symbolic =
  | { readonly kind: 'parameter' | 'head' | 'tail' | 'successor'; readonly name: Name }
  | { readonly kind: 'constant'; readonly value: string | number }
  | { readonly kind: 'next-turn'; readonly args: readonly Symbolic[]; readonly copies: boolean };

/** What each comparison says, given the sign of the difference of its operands. */
const COMPARISONS: Partial<Record<PrimitiveName, (sign: number) => boolean>> = {
  primIntEQ: (sign) => sign === 0,
  primIntLE: (sign) => sign <= 0,
  primIntGE: (sign) => sign >= 0,
  primIntNE: (sign) => sign !== 0,
  primIntLT: (sign) => sign < 0,
  primIntGT: (sign) => sign > 0,
};

/** What two lists start with: a number that stands for the order of their characters, or nothing if one is empty. */
type Heads = readonly [number | undefined, number | undefined];

/** The ways in which two lists can stop being alike. `primFirstDifference` gives a position in this table. */
const DIFFERENCES: readonly Heads[] = [
  [0, 1],
  [1, 0],
  [undefined, 0],
  [0, undefined],
  [undefined, undefined],
];

export function turnOf(id: string, loop: Lambda, mode: Mode): Turn | undefined {
  return new TurnFinder(id, loop, mode).turn();
}

/** The result of a loop over two lists at each of the `DIFFERENCES`, if all are constructors without fields. */
export function verdictsOf(id: string, loop: Lambda, mode: Mode): Construct[] | undefined {
  const verdicts = DIFFERENCES.flatMap((heads) => new TurnFinder(id, loop, mode, heads).verdict() ?? []);
  return verdicts.length === DIFFERENCES.length ? verdicts : undefined;
}

class TurnFinder {
  private readonly values = new Map<Name, Symbolic>();
  private readonly joins = new Map<Name, Join>();
  private readonly lists = new Set<Name>();
  /** The parameters that the turn evaluates and that the caller may have left delayed. */
  private readonly forced = new Set<Name>();
  /** A turn that forces a tail before it gives its first cell is less lazy than a copy of a run. */
  private forcesTail = false;
  private forcesHead = false;
  private sought?: Expression;
  private calls = 0;

  constructor(
    private readonly id: string,
    private readonly loop: Lambda,
    private readonly mode: Mode,
    private readonly heads?: Heads,
  ) {
    for (const name of loop.parameters) this.values.set(name, { kind: 'parameter', name });
  }

  turn(): Turn | undefined {
    const result = this.run(this.loop.body);
    if (result?.kind !== 'next-turn' || this.calls > 1) return undefined;
    const { parameters } = this.loop;
    const becoming = (kind: 'parameter' | 'tail' | 'successor'): Name[] =>
      parameters.filter((name, at) => {
        const argument = result.args[at];
        return argument.kind === kind && argument.name === name;
      });
    const [unchanged, lists, counters] = [becoming('parameter'), becoming('tail'), becoming('successor')];
    const soughtName = this.sought && variableOf(this.sought);
    const isRegular =
      unchanged.length + lists.length + counters.length === parameters.length &&
      lists.length === this.lists.size &&
      (soughtName === undefined || unchanged.includes(soughtName)) &&
      // The shortcut is taken only where the lists, and the character sought, prove to be evaluated.
      [...this.forced].every((name) => lists.includes(name) || name === soughtName);
    return isRegular ? { lists, counters, copies: result.copies, sought: this.sought } : undefined;
  }

  verdict(): Construct | undefined {
    const result = this.run(this.loop.body);
    // Nothing is known of what follows the difference, or of a character that faces the end of the other list.
    const needsMore = this.forcesTail || (this.forcesHead && this.heads!.includes(undefined));
    if (needsMore || this.sought || this.calls > 0) return undefined;
    return result?.kind === 'constant' && typeof result.value === 'string'
      ? construct(result.value)
      : undefined;
  }

  private headOf(list: Name): number | undefined {
    return this.heads ? this.heads[this.loop.parameters.indexOf(list)] : 0;
  }

  private run(node: Expression): Symbolic | undefined {
    switch (node.kind) {
      case 'local':
        return this.values.get(node.name);
      case 'literal':
        return typeof node.value === 'number' ? { kind: 'constant', value: node.value } : undefined;
      case 'let': {
        const value = node.timing === 'strict' ? this.evaluate(node.value) : this.run(node.value);
        if (!value || (value.kind === 'next-turn' && node.timing === 'strict' && this.mode === 'lazy'))
          return undefined;
        this.values.set(node.name, value);
        return this.run(node.body);
      }
      case 'case':
        return this.choose(node);
      case 'join':
        this.joins.set(node.label, node);
        return this.run(node.body);
      case 'jump': {
        const { parameters, target } = this.joins.get(node.label)!;
        return parameters.length === 0 ? this.run(target) : undefined;
      }
      case 'primitive':
        return this.compute(node);
      case 'call':
        return this.nextTurn(node);
      case 'construct':
        if (node.args.length === 0) return { kind: 'constant', value: node.id };
        return node.id === CONS ? this.copiedCell(node.args) : undefined;
      case 'global':
      case 'string':
      case 'site':
      case 'lambda':
      case 'list':
      case 'struct':
      case 'select':
      case 'letrec':
      case 'fail':
        return undefined;
    }
  }

  private evaluate(node: Expression): Symbolic | undefined {
    const value = this.run(node);
    if (value?.kind === 'tail') this.forcesTail = true;
    if (value?.kind === 'head') this.forcesHead = true;
    if (value?.kind === 'parameter' && this.mode === 'lazy' && !this.loop.evaluated?.includes(value.name))
      this.forced.add(value.name);
    return value;
  }

  private choose({ scrutinee, alternatives, fallback }: Case): Symbolic | undefined {
    const value = this.evaluate(scrutinee);
    if (value?.kind === 'constant') {
      const body = alternatives.find(({ tag }) => tag === value.value)?.body ?? fallback;
      return body && this.run(body);
    }
    if (value?.kind !== 'parameter' || !alternatives.some(({ tag }) => tag === CONS || tag === LIST))
      return undefined;
    this.lists.add(value.name);
    const isEmpty = this.headOf(value.name) === undefined;
    const cell = alternatives.find(({ tag }) => tag === (isEmpty ? LIST : CONS));
    if (!cell) return fallback && this.run(fallback);
    if (isEmpty) return this.run(cell.body);
    this.values.set(cell.fields[0], { kind: 'head', name: value.name });
    this.values.set(cell.fields[1], { kind: 'tail', name: value.name });
    return this.run(cell.body);
  }

  private compute({ name, args }: Primitive): Symbolic | undefined {
    const holds = COMPARISONS[name];
    if (holds === undefined && name !== 'primCharToInt' && name !== 'primIntPlus') return undefined;
    const [left, right] = args.map((argument) => this.evaluate(argument));
    if (name === 'primCharToInt') return left;
    if (!left || !right) return undefined;
    if (name === 'primIntPlus') {
      const [counter, step] = left.kind === 'constant' ? [right, left] : [left, right];
      const addsOne = counter.kind === 'parameter' && step.kind === 'constant' && step.value === 1;
      return addsOne ? { kind: 'successor', name: counter.name } : undefined;
    }
    const [character, other] = left.kind === 'head' ? [left, right] : [right, left];
    if (character.kind !== 'head') return undefined;
    if (other.kind === 'head') return truth(holds!(this.headOf(character.name)! - this.headOf(other.name)!));
    if (this.sought || (name !== 'primIntEQ' && name !== 'primIntNE')) return undefined;
    if (other.kind === 'parameter') this.sought = local(other.name);
    else if (other.kind === 'constant') this.sought = literal(Number(other.value));
    return this.sought && truth(name === 'primIntNE');
  }

  private nextTurn({ callee, args }: Call): Symbolic | undefined {
    if (variableOf(callee) !== this.id || args.length !== this.loop.parameters.length) return undefined;
    this.calls++;
    const values = args.flatMap((argument) => this.run(argument) ?? []);
    return values.length === args.length ? { kind: 'next-turn', args: values, copies: false } : undefined;
  }

  private copiedCell([head, tail]: readonly Expression[]): Symbolic | undefined {
    if (this.run(head)?.kind !== 'head' || (this.forcesTail && this.mode === 'lazy')) return undefined;
    const rest = this.run(tail);
    return rest?.kind === 'next-turn' && !rest.copies ? { ...rest, copies: true } : undefined;
  }
}

function truth(holds: boolean): Symbolic {
  return { kind: 'constant', value: holds ? TRUE.id : FALSE.id };
}
