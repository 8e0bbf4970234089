-- test: strict
data Term = X | Add Term Term

text :: Term -> String
text X         = "x"
text (Add a b) = '(' : text a ++ '+' : text b ++ ")"

main = text (Add (Add X X) X)
