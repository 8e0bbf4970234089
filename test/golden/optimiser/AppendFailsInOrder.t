-- Of two operands of `++` that fail, the left one is reported.
module AppendFailsInOrder where

data Term = X | Hole String | Add Term Term

text :: Term -> String
text X           = "x"
text (Hole name) = error name
text (Add a b)   = text a ++ '+' : text b

main = show (length (text (Add (Add X (Hole "left")) (Hole "right"))))
