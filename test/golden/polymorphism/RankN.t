data Poly = Poly ([a] -> [a] \\ a)
data Item = Item a \\ Show a

showBoth :: (a -> String \\ a, Show a) -> String
showBoth f = f 'c' ++ f True

through :: Poly -> (String, [Bool])
through (Poly f) = (f "abc", f [True, False])

indirect = showBoth

render (Item x) = show x

main = unwords
  [ showBoth show, indirect (\x -> show [x])
  , show (through (Poly reverse))
  , unwords (map render [Item 'a', Item (1, 2.0)]), unwords [show x | Item x <- [Item ()]]
  ]
