/** The programs of `examples/` that need no socket and no JavaScript file. */
import algebra from '../../../examples/Algebra.t';
import bank from '../../../examples/Bank.t';
import bigNumbers from '../../../examples/BigNumbers.t';
import calculator from '../../../examples/Calculator.t';
import generator from '../../../examples/Generator.t';
import guess from '../../../examples/Guess.t';
import huffman from '../../../examples/Huffman.t';
import json from '../../../examples/Json.t';
import life from '../../../examples/Life.t';
import primes from '../../../examples/Primes.t';
import queens from '../../../examples/Queens.t';
import sales from '../../../examples/Sales.t';
import threads from '../../../examples/Threads.t';
import wordCount from '../../../examples/WordCount.t';
import type { Program } from './workbench.js';

export interface Example extends Program {
  readonly summary: string;
}

/** The input that an example is tested with makes a good first input here. */
function example(title: string, summary: string, source: string, virtualTime = false): Example {
  const input: string = JSON.parse(/^-- test: stdin (.*)/m.exec(source)?.[1] ?? '""');
  const text = source.replace(/^-- test: .*\n/gm, '');
  return { key: `example/${title}`, title, summary, text, settings: { virtualTime, input } };
}

export const EXAMPLES: readonly Example[] = [
  example('Primes', 'An endless list, defined in terms of itself', primes),
  example('Big numbers', 'Puzzles that outgrow a machine word', bigNumbers),
  example('Game of Life', 'Arrays and comprehensions', life),
  example('Huffman coding', 'Trees and recursion', huffman),
  example('Algebra', 'Differentiation, with rich patterns', algebra),
  example('Calculator', 'Parser combinators as a monad', calculator),
  example('JSON', 'A parser from combinators', json),
  example('Word count', 'A script that reads its input', wordCount),
  example('Sales report', 'A table from CSV input', sales),
  example('Generators', 'An ability, and handlers that take what they want', generator),
  example('Queens', 'Backtracking search in a handler', queens),
  example('Threads', 'A scheduler that keeps a queue of continuations', threads),
  example('Guess the number', 'Objects that react to input', guess),
  example('A day at the bank', 'Objects and messages, in virtual time', bank, true),
];
