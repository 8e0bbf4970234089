-- test: lint
-- test: check
-- Every name here is used, though not always by being written again.
import POSIX
import Data.List
use Data.Map as M

struct Point where
  x, y :: Int

typeclass Sized a where
  size :: a -> Int

instance sizedBool :: Sized Bool where
  size _ = 1

pattern Pair a b = (a, b)

across (Point {..}) = x

diagonal n = Point {..}
  where x = n
        y = n

corner = struct
  (x, y) = (1, 2)

a <+> b = a + b

either' (Left n || Right n) = n

sizeOfChar = size 'c'
  where instance sizedChar :: Sized Char where
          size _ = 2

first (Pair a _) = a

root env = class
  count := 0
  last := Just 1
  result action
    count := count + 1
    case last of
      Just (mut n) -> n := 2
      Nothing      -> count := 0
    total = across (diagonal 1) <+> corner.x + either' (Left 1) + sizeOfChar + first (1, 2)
    env.stdout.write (show (Data.List.map (+ total) [M.size M.empty]))
