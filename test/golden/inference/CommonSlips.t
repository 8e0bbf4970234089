mean :: [Int] -> Float
mean ns = sum ns / 2.0

label :: Int -> String
label n = "item " ++ n

append :: [Int] -> Int -> [Int]
append ns n = ns : n

price :: String -> Int
price item = lookup item [("tea", 3)]

both x = (x ++ "!", not x)

distance :: Int
distance = abs -1

count :: [Int] -> Int
count ns = foldr (\n -> 1 + n) 0 ns

doubled :: [Int] -> [Int]
doubled ns = map ns (\n -> 2 * n)

size' :: [a] -> Int
size' xs = foldr (\n x -> n + 1) 0 xs

add :: Int -> Int -> Int
add (x, y) = x + y

loud :: string -> String
loud s = s ++ "!"

digits = length . show
