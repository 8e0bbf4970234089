share xs = 1 / length xs

total :: Integer
total = 5000000000

average xs = total `div` length xs

half :: Int
half = 7 / 2

third :: Double -> Double
third x = x `div` 3

isSquare n = even (sqrt n)

single :: Float
single = 0.5

double :: Double
double = single

root :: Int -> Int
root n = sqrt n

counted = length (map (/ 2) [length "ab"])

squared xs = length xs ** 2

text = "x = " ++ sqrt 2

odds = odd "three"

any :: a -> a
any n = n `mod` 2
