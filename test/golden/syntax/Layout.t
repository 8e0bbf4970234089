module Layout where

braces = let {a = 1; b = 2
; c = 3} in a + b + c

oneLine = let a = 1; b = 2 in a + b

closedByBracket n = (case n of 0 -> "zero"
                               _ -> "other", [y | let y = n, y > 0])

whereOnColumn n = case n of
  0 -> none
  _ -> some
  where none = 0
 where some = 1
       none = 0

nested = a
  where a = b + c
          where b = 1
        c = 2

	{- a tab and a {- nested -} comment -}
main = show (braces, oneLine, closedByBracket 1, whereOnColumn 2, nested)
