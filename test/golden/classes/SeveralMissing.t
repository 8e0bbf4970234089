data C = R | G
f :: a -> a -> String
f x y = if x == y then show x else ""
main = do
  print (R == G)
  print R
  print (R < G)

-- Local bindings share the one error.
data D = Up | Down
g x = (name "", isUp x)
  where
    name rest = show Up ++ rest
    isUp also = Up == Down && also
