type Name = String

greet :: Name -> Int -> String
greet name times = concat (replicate times name)

wrongType = greet 'x' 2
swapped = greet True "Ada"
tupled = greet ("Ada", 2)
tooMany = greet "Ada" show 2
notAFunction = "Ada" "Lovelace"
lostOperator n = 2 n

tooFew :: String
tooFew = greet "Ada"

callback :: [Int]
callback = map (\name -> name ++ "!") ["Ada"]
