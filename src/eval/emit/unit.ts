import { delayedSelectors } from '../../core/optimise/terms.js';
import { TEXT_READERS } from '../../core/primitives.js';
import { bindingsOf, walkProgram } from '../../core/traverse.js';
import type { Expression, Lambda, Program } from '../../core/tree.js';
import { memoise } from '../../support/collections.js';
import type * as runtime from '../runtime/index.js';
import type { Origin } from '../runtime/layouts.js';
import { Borrowing } from './borrowing.js';
import { DataRepresentation } from './data.js';
import type { Variable } from './frame.js';
import { EVALUATED, MAYBE_DELAYED, READY, type Readiness } from './operand.js';
import { Speculation } from './speculation.js';
import { Identifiers } from './syntax.js';
import { CallGraph } from './tail-calls.js';

export type RuntimeName = keyof typeof runtime;

export interface EmitOptions {
  /** The code is for a browser, and goes on recursing on the heap when the stack is full: see `small-stack.ts`. */
  readonly smallStack?: boolean;
}

/** The JavaScript program being written, and what is known about the core program as a whole. */
export class Unit {
  readonly isStrict: boolean;
  readonly hasSmallStack: boolean;
  readonly identifiers = new Identifiers();
  readonly data: DataRepresentation;
  readonly calls: CallGraph;
  readonly borrowing: Borrowing;
  readonly foreign: Program['foreign'];
  readonly speculation: Speculation = new Speculation(this);

  /** Globals by id, and the locals of the current definition by name. */
  readonly variables = new Map<string, Variable>();
  /** The selections that have been made already, outside the thunk being written: see `early-fields.ts`. */
  readonly earlyFields = new Map<Expression, Variable>();
  /** The JavaScript functions of top-level lambdas. They have no free variables, so need no closure. */
  readonly codes = new Map<Lambda, string>();
  /** None is nested in another, however deeply the source nests. */
  readonly functions: string[] = [];
  /** The code of the thunks that start by forcing their first slot: see `runtime/chains.ts`. */
  readonly links: string[] = [];
  readonly origins: Record<string, Origin> = {};

  /** The positions, in any object, of the state variables whose elements are assigned. */
  readonly arraySlots = new Set<number>();
  /** The most indices on the left of any `:=`. Only arrays that are nested less deeply than this are ever owned. */
  ownedLevels = 1;
  hasMemoTables = false;

  /** The names of the runtime that the code mentions. */
  readonly runtimeNames = new Set<RuntimeName>();
  streamsInput = false;

  private readonly constants = new Map<string, string>();
  private readonly instanceSelectors = new Set<string>();
  private hasReferences: boolean;
  /** For each variable that holds an owned array, how many levels that is from its state variable. */
  private readonly levels = new Map<string, number>();

  constructor(program: Program, { smallStack = false }: EmitOptions = {}) {
    this.hasSmallStack = smallStack;
    this.isStrict = program.mode === 'strict';
    this.data = new DataRepresentation(program);
    this.calls = new CallGraph(program);
    this.foreign = program.foreign;
    this.hasReferences = program.definitions.flatMap(bindingsOf).some(({ ordered }) => ordered);
    walkProgram(program, (node) => this.note(node));
    this.borrowing = new Borrowing(program, this.calls, this.arraySlots);
  }

  /** Learns what one node says about the program as a whole. */
  private note(node: Expression): void {
    if (node.kind === 'letrec') {
      this.hasReferences ||= node.bindings.some(({ ordered }) => ordered);
    } else if (node.kind === 'struct') {
      for (const selector of delayedSelectors(node)) this.instanceSelectors.add(selector);
    } else if (node.kind === 'let' && node.value.kind === 'primitive') {
      if (/^primOwn(State|Row)$/.test(node.value.name)) this.levels.set(node.name, this.levelOf(node.value));
    } else if (node.kind === 'primitive' && TEXT_READERS.has(node.name)) {
      this.streamsInput = !this.isStrict;
      // This one yields a reference to input that is yet to be read.
      this.hasReferences ||= this.streamsInput && node.name === 'primGetContents';
    } else if (node.kind === 'primitive' && node.name === 'primOwnState') {
      const [, slot] = node.args;
      if (slot.kind === 'literal') this.arraySlots.add(Number(slot.value));
    } else if (node.kind === 'primitive' && node.name === 'primOwnRow') {
      this.ownedLevels = Math.max(this.ownedLevels, this.levelOf(node));
    } else if (node.kind === 'primitive' && node.name === 'primTabulate') {
      this.hasMemoTables = true;
    }
  }

  private levelOf(owned: Expression): number {
    if (owned.kind === 'local') return this.levels.get(owned.name) ?? Infinity;
    if (owned.kind !== 'primitive') return Infinity;
    return owned.name === 'primOwnRow' ? this.levelOf(owned.args[0]) + 1 : 1;
  }

  /** What is known of a call's result. A program without recursive values never checks for a reference. */
  get evaluated(): Readiness {
    return this.hasReferences ? EVALUATED : READY;
  }

  /** What is known of an argument, field or element. */
  get passed(): Readiness {
    return this.isStrict ? this.evaluated : MAYBE_DELAYED;
  }

  selected(selector: string): Readiness {
    return this.instanceSelectors.has(selector) ? MAYBE_DELAYED : this.passed;
  }

  /** Every mention of the runtime goes through here, since only the names recorded are linked to the code. */
  runtime(name: RuntimeName): string {
    this.runtimeNames.add(name);
    return name;
  }

  /** Names a value that depends on no binding. It is built once, when the program starts. */
  constant(hint: string, js: string): string {
    return memoise(this.constants, js, () => this.identifiers.global(hint));
  }

  /** The same, for a value that has its identifier already. */
  declareConstant(identifier: string, js: string): void {
    this.constants.set(js, identifier);
  }

  constantDeclarations(): string[] {
    return [...this.constants].map(([js, name]) => `const ${name} = ${js};`);
  }
}
