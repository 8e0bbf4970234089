-- Known and unknown functions, given fewer and more arguments than they take.
add3 :: Int -> Int -> Int -> Int
add3 a b c = 100 * a + 10 * b + c

adder :: Int -> Int -> Int -> Int
adder a = if a > 0 then add3 a else \b -> \c -> b - c

main = show
  [ adder 1 2 3, adder 0 2 3
  , head (map add3 [4]) 5 6, head (zipWith add3 [7] [8]) 9
  , id id adder 1 1 1, flip const 0 add3 3 2 1
  ]
