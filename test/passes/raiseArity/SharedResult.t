-- The original stays for `add`, whose two calls share the work of `adder 5`.
adder :: Int -> Int -> Int
adder 0 = \x -> x
adder n = adder (n - 1)

main = show (adder 2 3 + (let add = adder 5 in add 1 + add 2))
