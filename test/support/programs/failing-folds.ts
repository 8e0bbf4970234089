/** Nested folds and pipelines, with failures in their elements, their spines and their steps, some of them shared. */
import fc from 'fast-check';

const LOOPS = `
totalFirst, elementFirst :: Int -> [Int] -> Int
totalFirst z []         = z
totalFirst z (x : xs)   = totalFirst (z + 100 \`div\` x) xs
elementFirst z []       = z
elementFirst z (x : xs) = elementFirst (100 \`div\` x + z) xs

wrapped :: Int -> [Int] -> Int
wrapped n xs = if n == 2 then 100 \`div\` n else 50 \`div\` n + sum xs

-- The optimiser cannot see through this.
hidden :: a -> a
hidden x = last (replicate 3 x)
`;

const shared = fc.constantFrom('first', 'second');

const terms = (variables: fc.Arbitrary<string>[]) =>
  fc.letrec<{ number: string; list: string }>((tie) => {
    const [number, list] = [tie('number'), tie('list')];
    const form = (write: (...parts: string[]) => string, ...parts: fc.Arbitrary<string>[]) =>
      fc.tuple(...parts).map((filled) => `(${write(...filled)})`);
    const depth = { depthIdentifier: 'term', maxDepth: 5 };
    return {
      number: fc.oneof(
        depth,
        fc.oneof(fc.constantFrom('1', '2', '3', '7', '9', '0', '(head (hidden []))'), ...variables),
        form((z, xs) => `totalFirst ${z} ${xs}`, number, list),
        form((z, xs) => `elementFirst ${z} ${xs}`, number, list),
        form((n, xs) => `wrapped ${n} ${xs}`, number, list),
        form((xs) => `length (unwords (map show (${xs} :: [Int])))`, list),
      ),
      list: fc.oneof(
        depth,
        fc.constantFrom('(hidden [])', '(hidden [4, 5])', '[1 .. 4]', '[0 .. 3]', '(tail (hidden []))'),
        { weight: 4, arbitrary: form((x, xs) => `${x} : ${xs}`, number, list) },
        form((n, xs) => `if ${n} > 2 then ${xs} else []`, number, list),
        form((n, xs) => `map (\\x -> ${n} \`div\` x) ${xs}`, number, list),
        form((xs, ys) => `${xs} ++ ${ys}`, list, list),
        form((xs) => `hidden ${xs}`, list),
      ),
    };
  });

export const failingFolds = fc
  .tuple(terms([]).number, terms([fc.constant('first')]).number, terms([shared]).list)
  .map(
    ([first, second, list]) =>
      `${LOOPS}\nmain = elementFirst 0 (hidden ${list}) + first\n  where\n    first = ${first}\n    second = ${second}\n`,
  );
