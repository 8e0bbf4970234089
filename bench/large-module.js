/** A module of any length, in Timber or in Haskell, for timing the front end. */

const unit = (i, haskell) => `
data Tree${i} a = Leaf${i} | Node${i} (Tree${i} a) a (Tree${i} a)

insert${i} :: ${haskell ? 'Ord a => ' : ''}a -> Tree${i} a -> Tree${i} a${haskell ? '' : ' \\\\ Ord a'}
insert${i} x Leaf${i} = Node${i} Leaf${i} x Leaf${i}
insert${i} x (Node${i} l v r)
  | x < v     = Node${i} (insert${i} x l) v r
  | x > v     = Node${i} l v (insert${i} x r)
  | otherwise = Node${i} l v r

flatten${i} t = go t []
  where go Leaf${i} acc = acc
        go (Node${i} l v r) acc = go l (v : go r acc)

score${i} :: Int -> Int
score${i} n = case flatten${i} (foldr insert${i} Leaf${i} [k * n \`mod\` 17 | k <- [1 .. 9], odd k]) of
  []     -> 0
  x : xs -> let total = foldl (\\a b -> a + b) x xs
            in (total + ${i === 0 ? '0' : `score${Math.floor(i / 2)} (n + 1)`}) \`mod\` 1000
`;

export function largeModule(lines, { haskell = false } = {}) {
  const count = Math.round(lines / (unit(0).split('\n').length - 1));
  const units = Array.from({ length: count }, (_, i) => unit(i, haskell)).join('');
  return `module Large where\n${units}\nmain = show (score${count - 1} 3)\n`;
}
