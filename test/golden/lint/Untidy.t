-- test: lint
import Data.Char
import Data.List

rate = 25

countdown 0 = []
countdown n = n : countdown (n - 1)

tax rate price = price * rate
  where discount = 3

main = (tax rate (digitToInt '2'), [x | x <- [1, 2], x <- [x]], (\unit -> 0) ())
