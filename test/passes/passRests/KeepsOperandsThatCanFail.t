-- test: strict
data Term = X | Hole | Add Term Term

text :: Term -> String
text X         = "x"
text Hole      = error "a hole"
text (Add a b) = text a ++ '+' : text b

main = text (Add (Add X X) X)
