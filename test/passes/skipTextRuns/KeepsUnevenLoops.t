-- The turns of this loop differ with the element, and nothing shows that it is a character.
depth :: Int -> [Int] -> Int
depth n []       = n
depth n (x : xs) = if x < 48 then depth (n + 2) xs else depth n xs

main = depth 0 [40, 97, 40]
