-- test: check
withTax :: Int -> Int
withTax price = let price = price + price `div` 5 in price

total :: [Int] -> Int
total [] = 0
total (price : rest) = withTax 10 + total rest

share :: Int -> Int
share sum = sum `div` 0

power :: Int -> Int -> Int
power base 0 = 1
power base n = base * power base n

main = do
  print (power 2 8)
  print (share (total [3, 4]))
