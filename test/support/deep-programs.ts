/** Programs that recurse 100,000 deep, each by another way, and what they print. */
const DEPTH = 100_000;
const SUM = String(((DEPTH * (DEPTH + 1)) / 2) | 0);

export const DEEP_PROGRAMS: Record<string, [source: string, printed: string]> = {
  foldr: [`main = foldr (+) 0 [1 .. ${DEPTH}]`, SUM],
  'plain recursion': [`total 0 = 0\ntotal n = n + total (n - 1)\nmain = total ${DEPTH}`, SUM],
  'mutual recursion through tail calls': [
    `down :: Int -> Int
down 0 = 0
down n = 1 + ping 9 n
ping k n = if k == 0 then down (n - 1) else pong (k - 1) n
pong k n = if k == 0 then down (n - 1) else ping (k - 1) n
main = down ${DEPTH}`,
    `${DEPTH}`,
  ],
  'a chain of thunks': [
    `data Box = Box Int
add (Box a) n = Box (a + n)
main = case foldl add (Box 0) [1 .. ${DEPTH}] of Box total -> total`,
    SUM,
  ],
  'composed functions': [`main = foldr (@) id (map (+) [1 .. ${DEPTH}]) 0`, SUM],
  'a function with more arguments than parameters': [
    `adder :: Int -> Int -> Int
adder 0 = id
adder n = case adder (n - 1) n of
  0 -> id
  below -> \\x -> below + x
main = adder ${DEPTH} 0`,
    SUM,
  ],
  'a pattern binding': [
    `count [] = (0, 0)
count (x : xs) = let (n, total) = count xs in (n + 1, total + x)
main = count [1 .. ${DEPTH}]`,
    `(${DEPTH},${SUM})`,
  ],
  appends: [
    `upTo 0 = []\nupTo n = (if n == 1 then [n] else []) ++ upTo (n - 1) ++ []\nmain = upTo ${DEPTH}`,
    '[1]',
  ],
  'a recursive group at each level': [
    `total :: Int -> Int
total 0 = 0
total n = head (tail ring)
  where ring = n : n + total (n - 1) : ring
main = total ${DEPTH}`,
    SUM,
  ],
  'a memo table': [
    `-- test: lazy
table :: Array Int
table = array [if i == 0 then 0 else i + table ! (i - 1) | i <- [0 .. ${DEPTH}]]
main = table ! ${DEPTH}`,
    SUM,
  ],
  'objects that create and ask each other': [
    `import POSIX
struct Link where
  total :: Request Int
end :: Class Link
end = class
  total = request
    result 0
  result Link {..}
link :: Int -> Class Link
link n = class
  next = new (if n == 1 then end else link (n - 1))
  total = request
    below <- next.total
    result n + below
  result Link {..}
root :: RootType
root world = class
  env = new posix world
  chain = new link ${DEPTH}
  result action
    total <- chain.total
    env.stdout.write (show total ++ "\\n")
    result ()`,
    SUM,
  ],
  'a procedure': [
    `count 0 = do
  result 0
count n = do
  below <- count (n - 1)
  result n + below
main = do
  total <- count ${DEPTH}
  print total`,
    SUM,
  ],
  'binds of Eff': [
    `import Abilities
count :: Int -> Eff {State Int} Int
count 0 = get
count n = do
  modify (+ 1)
  below <- count (n - 1)
  return (below + 1)
main = runEff (evalState 0 (count ${DEPTH}))`,
    `${2 * DEPTH}`,
  ],
  'runEff at each level': [
    `import Abilities
total :: Int -> Int
total 0 = 0
total n = runEff (evalState n (do
  here <- get
  return (here + total (n - 1))))
main = total ${DEPTH}`,
    SUM,
  ],
};

export function modesOf(source: string): ('lazy' | 'strict')[] {
  return source.includes('-- test: lazy') ? ['lazy'] : ['lazy', 'strict'];
}
