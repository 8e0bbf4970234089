import Data.Array

powers :: Array Int
powers = generate 9 (\i -> if i == 0 then 1 else 2 * powers!(i - 1))

main = show (powers!8)
