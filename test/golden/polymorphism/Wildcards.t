pairUp :: a -> _
pairUp x = (x, x)

count :: [a] -> _ \\ Eq a
count []       = 0
count (x : xs) = (if elem x xs then 0 else 1) + count xs

label :: _ -> String
label x = "<" ++ show x ++ ">"

nothing :: Maybe _
nothing = Nothing

main = unwords [show (pairUp 'a', pairUp True), show (count "abca"), label 'x', label (), show (maybe 'n' id nothing, isJust nothing)]
