// A tree-walking interpreter with closures and environments, running Fibonacci's function.
'use strict';

const [LIT, VAR, ADD, IF_BELOW, FUN, CALL, NUMBER, CLOSURE] = [0, 1, 2, 3, 4, 5, 6, 7];
const make = (tag, a, b = null, c = null, d = null) => ({ tag, a, b, c, d });
const makeNumber = (n) => ({ tag: NUMBER, n });
const cons = (head, tail) => ({ head, tail });

function evaluate(env, term) {
  switch (term.tag) {
    case LIT:
      return makeNumber(term.a);
    case VAR:
      for (let i = term.a; i > 0; i--) env = env.tail;
      return env.head;
    case ADD:
      return makeNumber((number(evaluate(env, term.a)) + number(evaluate(env, term.b))) | 0);
    case IF_BELOW:
      return evaluate(env, number(evaluate(env, term.a)) < number(evaluate(env, term.b)) ? term.c : term.d);
    case FUN:
      return { tag: CLOSURE, body: term.a, outer: env };
    default: {
      const f = evaluate(env, term.a);
      if (f.tag !== CLOSURE) throw new Error('not a function');
      return evaluate(cons(evaluate(env, term.b), cons(f, f.outer)), f.body);
    }
  }
}

function number(value) {
  if (value.tag !== NUMBER) throw new Error('not a number');
  return value.n;
}

const n = make(VAR, 0);
const again = (step) => make(CALL, make(VAR, 1), make(ADD, n, make(LIT, step)));
const fibonacci = make(FUN, make(IF_BELOW, n, make(LIT, 2), n, make(ADD, again(-1), again(-2))));
console.log(String(number(evaluate(null, make(CALL, fibonacci, make(LIT, 32))))));
