-- One update meets structs of many types, and each keeps its own fields.
struct Base where
  n :: Int

struct Same < Base
struct Left' < Base where
  l :: Char
struct Right' < Base where
  r :: Bool
struct Both < Left', Right'
struct More < Both where
  m :: String

bump :: Int -> a -> a \\ a < Base
bump 0 s = s
bump k s = bump (k - 1) s {n = s.n + 1}

base = bump 1 (Base {n = 0})
same = bump 2 (Same {n = 0})
left = bump 3 (Left' {n = 0, l = 'l'})
right = bump 4 (Right' {n = 0, r = True})
both = bump 5 (Both {n = 0, l = 'b', r = False})
more = bump 6 (More {n = 0, l = 'm', r = True, m = "more"})

main = (base.n, same.n, (left.n, left.l), (right.n, right.r), (both.n, both.l, both.r), (more.n, more.l, more.r, more.m))
