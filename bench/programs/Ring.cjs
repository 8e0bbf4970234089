// A token goes round a ring of objects. A message is a closure in a queue, and a request is a call.
'use strict';

let queue = [];
const send = (message) => queue.push(message);

function ledger() {
  let hash = 0;
  return {
    record: (n) => (hash = (hash * 31 + n) % 1000003),
    finish: () => send(() => console.log(String(hash))),
  };
}

function station(book, number, next) {
  let visits = 0;
  return {
    pass: (left) =>
      send(() => {
        book.record(number + ++visits);
        if (left === 0) book.finish();
        else next().pass(left - 1);
      }),
  };
}

const book = ledger();
const ring = [1, 2, 3].map((number) => station(book, number, () => ring[number % 3]));
ring[0].pass(10000000);
while (queue.length > 0) {
  const ready = queue;
  queue = [];
  for (const message of ready) message();
}
