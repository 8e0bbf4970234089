data C = R | G
f :: a -> a -> String
f x y = if x == y then show x else ""
main = do
  print (R == G)
  print R
  print (R < G)
