/**
 * Random well-typed programs. Each is grown from its type downwards, steered by a list of numbers, so shrinking
 * the list shrinks the program. A program is a root module and the module `Base` that it imports.
 */
import { written, type Scope, type Type } from './choices.js';
import { PREAMBLE } from './expressions.js';
import { mutants, steeringNumbers } from './mutants.js';
import { Statements } from './statements.js';

class Programs extends Statements {
  program(isReactive: boolean) {
    const inBase = this.definitions([]);
    const inRoot = this.definitions(inBase.scope);
    const entry = isReactive ? this.root(inRoot.scope) : this.main(inRoot.scope);
    return {
      source: [isReactive ? 'import POSIX' : '', 'import Base', ...inRoot.lines, ...entry].join('\n'),
      files: { 'Base.t': ['module Base where', PREAMBLE, ...inBase.lines].join('\n') },
    };
  }

  private definitions(outer: Scope) {
    const scope = [...outer];
    const lines = [];
    for (let left = this.below(3); left > 0; left--) {
      const { name, type } = this.variable(this.type(2));
      lines.push(`${name} :: ${written(type)}`, `${name} = ${this.expression(type, scope, 3)}`);
      scope.push({ name, type });
    }
    return { scope, lines };
  }

  private main(scope: Scope): string[] {
    const type: Type = { pair: ['Int', this.type(2, true)] };
    return [`main :: ${written(type)}`, `main = ${this.expression(type, scope, 5)}`];
  }
}

export const purePrograms = steeringNumbers.map((numbers) => new Programs(numbers).program(false));
export const reactivePrograms = steeringNumbers.map((numbers) => new Programs(numbers).program(true));
export const pureMutants = mutants(Programs, (generator) => generator.program(false));
export const reactiveMutants = mutants(Programs, (generator) => generator.program(true));
