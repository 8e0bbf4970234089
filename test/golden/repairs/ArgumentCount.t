-- test: check
fee :: Int -> Int -> Int
fee rate days = rate * days

base = 20

due :: Int
due = base + fee 3

late :: Int
late = fee 3 4 5
