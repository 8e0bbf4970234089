// The same monadic combinators, as closures. The input is a native string and a position; `many` is a loop.
'use strict';
const unit = (value) => (s, at) => ({ value, at });
const bind = (p, f) => (s, at) => {
  const r = p(s, at);
  return r && f(r.value)(s, r.at);
};
const then = (p, q) => bind(p, () => q);
const or = (p, q) => (s, at) => p(s, at) || q(s, at);
const oneOf = (ps) =>
  ps.reduceRight(
    (q, p) => or(p, q),
    () => null,
  );
const sat = (ok) => (s, at) => (at < s.length && ok(s[at]) ? { value: s[at], at: at + 1 } : null);
const many = (p) => (s, at) => {
  const value = [];
  for (let r; (r = p(s, at)); at = r.at) value.push(r.value);
  return { value, at };
};
const some = (p) => bind(p, (x) => bind(many(p), (xs) => unit([x, ...xs])));
const spaces = many(sat((c) => c === ' ' || c === '\n'));
const token = (p) => bind(p, (x) => then(spaces, unit(x)));
const symbol = (w) => token((s, at) => (s.startsWith(w, at) ? { value: w, at: at + w.length } : null));
const commas = (p) =>
  or(
    bind(p, (x) => bind(many(then(symbol(','), p)), (xs) => unit([x, ...xs]))),
    unit([]),
  );
const quote = sat((c) => c === '"');
const quoted = token(
  then(
    quote,
    bind(many(sat((c) => c !== '"')), (cs) => then(quote, unit(cs.join('')))),
  ),
);
const value = (s, at) => json(s, at);
const word = (w, v) => then(symbol(w), unit(v));
const number = bind(token(some(sat((c) => c >= '0' && c <= '9'))), (ds) =>
  unit(ds.reduce((n, d) => n * 10 + Number(d), 0)),
);
const list = then(
  symbol('['),
  bind(commas(value), (vs) => then(symbol(']'), unit(vs))),
);
const field = bind(quoted, (k) =>
  then(
    symbol(':'),
    bind(value, (v) => unit([k, v])),
  ),
);
const object = then(
  symbol('{'),
  bind(commas(field), (fields) => then(symbol('}'), unit({ fields }))),
);
const json = oneOf([
  number,
  quoted,
  list,
  object,
  word('null', null),
  word('true', true),
  word('false', false),
]);
function weight(v) {
  if (v === null) return 1;
  if (typeof v === 'boolean') return v ? 2 : 3;
  if (typeof v === 'number') return v % 1000;
  if (typeof v === 'string') return v.length;
  if (Array.isArray(v)) return v.reduce((n, x) => n + weight(x), 0);
  return v.fields.reduce((n, [k, x]) => n + k.length + weight(x), 0);
}
const record = (i) =>
  `{"id": ${i}, "name": "user${(i * 37) % 1009}", "active": ${i % 2 === 0}, "scores": [${[1, 2, 3, 4, 5].map((k) => (i * k) % 97).join(', ')}], "boss": null}`;
const text = '[' + Array.from({ length: 12000 }, (_, i) => record(i + 1)).join(',\n') + ']';
const r = json(text, 0);
console.log(r && r.at === text.length ? String(weight(r.value)) : 'no parse');
