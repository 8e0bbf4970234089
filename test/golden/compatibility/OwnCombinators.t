-- A program's own `when`, `<|>` and the like win, and its operators keep the level of their spelling.
typeclass Alternative a where
  (<|>) :: a -> a -> a
  none  :: a

instance alternativeInt :: Alternative Int where
  a <|> b = max a b
  none    = 0

data Down = Down | Up

struct Lamp where
  on, read :: Bool

when :: Bool -> String -> String
when condition text = if condition then text else ""

-- By its spelling this binds tightest, unlike the Prelude's.
(*>) :: Int -> Int -> Int
a *> b = a - b

on :: Int -> Int -> Int
on a b = a * b

lamp = Lamp {..}
  where on   = True
        read = False

main = (when True "yes", 1 <|> none + 2, 10 *> 2 * 3, 1 + 2 `on` 3, lamp.on, lamp.read, Down)
