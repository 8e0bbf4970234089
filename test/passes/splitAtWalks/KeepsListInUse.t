-- The list is needed after the first walk, so nothing could be freed.
describe :: [Int] -> String
describe xs = if length xs > 2 then map chr xs else "short"

main = describe [65, 66, 67]
