-- Pseudo-random numbers by the "minimal standard" generator of Park and Miller.
module RandomGenerator where

struct Generator a where
  next :: Request a

-- Given a seed from 1 to 2147483646, it yields numbers in that range.
baseGen :: Int -> Class (Generator Int)
baseGen seed = class
  state := if seed == 0 then primNoMatch "baseGen" "the seed 0" else seed
  next = request
    state := step state
    result state
  result Generator {..}

private

-- 16807 * x modulo 2147483647, by Schrage's method, in which no product overflows.
step :: Int -> Int
step x = if t > 0 then t else t + 2147483647
  where t = 16807 * (x `mod` 127773) - 2836 * (x `div` 127773)
