module KeywordsAsNames where

update change v | Just new <- change v = new

replace old new xs = xs

shift xs = insert new xs

between = before ++ "x"

split xs = let (before, after) = span even xs in 1

struct Settings where
  default :: Int

total = result + 1

data = 3
