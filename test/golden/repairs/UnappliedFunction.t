discount :: Int -> Int -> Int
discount percent price = price - price * percent `div` 100

prices = [120, 80, 45]

main = print (sum (map discount prices))
