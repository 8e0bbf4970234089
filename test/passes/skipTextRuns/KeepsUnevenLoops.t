-- The turns of this loop differ with the character, in a way that needs every cell.
depth :: Int -> String -> Int
depth n []       = n
depth n (c : cs) = if c < '0' then depth (n + 2) cs else depth n cs

main = depth 0 "(a(b"
