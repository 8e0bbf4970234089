data Round = Circle Int | Oval Int Int
data Shape > Round = Dot

girth :: Round -> Int
girth (Circle r) = r
girth (Oval a b) = a + b

-- These match a `Round`. Used on a `Shape`, neither may be shown a `Dot`.
pattern Girth n = (girth -> n)
pattern Whole r = (r :: Round)

measure :: Shape -> Int
measure (Girth n) = n
measure Dot       = 0

twice :: Shape -> Int
twice s = match s of
  Whole r -> 2 * girth r
  Dot     -> 0

main = show [(measure s, twice s) | s <- [Circle 1, Oval 2 3, Dot]]
