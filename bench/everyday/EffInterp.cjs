// An interpreter of while-programs in direct style. Uses a native, mutable Map with native string keys.
'use strict';
const Lit = (n) => ({ kind: 'lit', n }),
  Var = (name) => ({ kind: 'var', name }),
  Bin = (op, a, b) => ({ kind: 'bin', op, a, b });
const Assign = (name, e) => ({ kind: 'assign', name, e }),
  If = (c, yes, no) => ({ kind: 'if', c, yes, no }),
  While = (c, body) => ({ kind: 'while', c, body });
function apply(op, a, b) {
  switch (op) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return Math.trunc(a / b);
    case '%':
      return a % b;
    case '<':
      return a < b ? 1 : 0;
    case '=':
      return a === b ? 1 : 0;
  }
}
function evaluate(e, store) {
  switch (e.kind) {
    case 'lit':
      return e.n;
    case 'var': {
      const v = store.get(e.name);
      if (v === undefined) throw new Error('unbound ' + e.name);
      return v;
    }
    case 'bin':
      return apply(e.op, evaluate(e.a, store), evaluate(e.b, store));
  }
}
function exec(s, store) {
  switch (s.kind) {
    case 'assign':
      store.set(s.name, evaluate(s.e, store));
      break;
    case 'if':
      block(evaluate(s.c, store) !== 0 ? s.yes : s.no, store);
      break;
    case 'while':
      while (evaluate(s.c, store) !== 0) block(s.body, store);
  }
}
function block(ss, store) {
  for (const s of ss) exec(s, store);
}
const collatz = (limit) => [
  Assign('steps', Lit(0)),
  Assign('i', Lit(1)),
  While(Bin('<', Var('i'), Lit(limit)), [
    Assign('n', Var('i')),
    While(Bin('<', Lit(1), Var('n')), [
      If(
        Bin('=', Bin('%', Var('n'), Lit(2)), Lit(0)),
        [Assign('n', Bin('/', Var('n'), Lit(2)))],
        [Assign('n', Bin('+', Bin('*', Var('n'), Lit(3)), Lit(1)))],
      ),
      Assign('steps', Bin('+', Var('steps'), Lit(1))),
    ]),
    Assign('i', Bin('+', Var('i'), Lit(1))),
  ]),
];
const store = new Map();
block(collatz(12000), store);
console.log(String(store.get('steps')));
