/** Grows reactive programs: a root object that talks to a helper. Only the root makes requests, so none deadlocks. */
import { written, type Scope, type Type } from './choices.js';
import { Expressions } from './expressions.js';

const STATE: Scope = [
  { name: 'count', type: 'Int' },
  { name: 'items', type: { list: 'Int' } },
  { name: 'cells', type: '(Array Int)' },
  { name: 'shape', type: 'Shape' },
];

const indented = (lines: readonly string[]) => lines.map((line) => `  ${line}`);

export class Statements extends Expressions {
  protected root(scope: Scope): string[] {
    const [told, asked] = [this.variable('Int'), this.variable('Int')];
    const helper = [
      ...this.state(scope),
      `tell ${told.name} = action`,
      ...indented(this.block([...scope, ...STATE, told], 2, false)),
      `query ${asked.name} = request`,
      ...indented([...this.block([...scope, ...STATE, asked], 1, false), 'result count']),
      'result Helper {..}',
    ];
    const root = [
      'env = new posix world',
      'other = new helper env',
      ...this.state(scope),
      'result action',
      ...indented([
        ...this.block([...scope, ...STATE], 3, true),
        ...this.block([...scope, ...STATE], 3, true),
      ]),
    ];
    return [
      'struct Helper where',
      ...indented(['tell :: Int -> Action', 'query :: Int -> Request Int']),
      'helper :: Env -> Class Helper',
      'helper env = class',
      ...indented(helper),
      'root world = class',
      ...indented(root),
    ];
  }

  private state(scope: Scope): string[] {
    return STATE.flatMap(({ name, type }) => [
      `${name} :: ${written(type)}`,
      `${name} := ${this.expression(type, scope, 1)}`,
    ]);
  }

  /** It ends by showing the state, so that every change is seen. */
  private block(outer: Scope, depth: number, isRoot: boolean): string[] {
    const scope = [...outer];
    const lines = [];
    for (let left = this.below(5); left > 0; left--) lines.push(...this.statement(scope, depth, isRoot));
    return [...lines, 'env.stdout.write (show (count, (items, (cells!0, cells!1))) ++ "\\n")'];
  }

  /** Adds what the statement binds to `scope`. */
  private statement(scope: Scope[number][], depth: number, isRoot: boolean): string[] {
    const of = (type: Type) => this.expression(type, scope, 2);
    const inner = (...more: Scope) => indented(this.block([...scope, ...more], depth - 1, isRoot));
    const [x, n] = [
      this.variable(this.pick([...STATE.map(({ type }) => type), this.type(1)])),
      this.variable('Int'),
    ];
    const binding = (variable: Scope[number], ...lines: string[]) => (scope.push(variable), lines);
    const { name, type } = this.pick(STATE);

    const plain = [
      () => [`${name} := ${of(type)}`],
      () => [`cells!${this.below(2)} := ${of('Int')}`],
      () => [`(count, items) := ${of({ pair: ['Int', { list: 'Int' }] })}`],
      // A binding is a snapshot, whatever happens to the state before it is needed.
      () => binding(x, `${x.name} :: ${written(x.type)}`, `${x.name} = ${of(x.type)}`),
    ];
    const nested = [
      () => [`if ${of('Bool')} then`, ...inner(), 'else', ...inner()],
      () => [`forall ${n.name} <- take 3 ${of({ list: 'Int' })} do`, ...inner(n)],
      () => [
        'case shape of',
        ...indented([
          `Box _ (mut ${n.name}) ->`,
          `  ${n.name} := ${of('Int')}`,
          `  count := ${n.name}`,
          '_ ->',
          ...inner(),
        ]),
      ],
    ];
    const messages = [
      () => [`other.tell ${of('Int')}`],
      () => [`after (millisec ${this.below(3)}) other.tell ${of('Int')}`],
      () => binding(n, `${n.name} <- other.query ${of('Int')}`),
      () => ['after (millisec 1) action', ...inner()],
    ];
    return this.oneOf(...plain, ...(depth > 0 ? nested : []), ...(isRoot && depth > 0 ? messages : []));
  }
}
