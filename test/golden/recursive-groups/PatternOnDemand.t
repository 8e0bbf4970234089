-- test: lazy
-- Set-up evaluates the right side of a pattern binding, and neither the match nor the variables.
withTotal xs = (xs, sum xs)

doubling = take 4 powers
  where (powers, total) = withTotal (1 : map (* 2) powers)

unmatched = head ones
  where ones      = 1 : rest
        Just rest = if null ones then Just ones else Nothing

main = (doubling, unmatched)
