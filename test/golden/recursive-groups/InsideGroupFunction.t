-- A function of the group is always ready, but what it does is the work of whoever calls it.
small, large :: [Int]
small = [pick 0]
large = 7 : small

pick :: Int -> Int
pick n = head large + n

main = show small
