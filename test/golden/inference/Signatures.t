initial :: String -> Char
initial name = take 1 name

same :: a -> b
same x = x

constant :: a -> a
constant _ = 'c'

add :: Int -> Int
add x y = x + y

pair :: (Int, [Bool])
pair = (1, [True, 'f'])

table :: [(String, Maybe Int)]
table = zip ["a"] [Just 'a']

twice :: a -> (a, a)
twice x = (x, copy)
  where copy :: a
        copy = x

annotated = ('c' :: Bool)
