-- A lambda with `where` is always ready, and its bindings wait for a call that needs them.
data Rule = Rule Int (Int -> Int)

weight (Rule n _) = n

rule = Rule (scale 0) scale
scale = \n -> if n == 0 then 3 else n * factor
  where factor = weight rule

-- The call is the first to need the group.
local :: Int -> Int
local n = shift n
  where first  = n : second
        second = [shift 2]
        shift = \x -> x + offset
          where offset = head first

-- A group inside the `where` waits too.
cyclic = Rule 4 bump
bump = \n -> n + head weights
  where weights = weight cyclic : weights

main = (scale 2, local 10, bump 1)
