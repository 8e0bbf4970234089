struct Point where
  x, y :: Int

typeclass Sized a where
  weight :: a -> Int

origin = Point {x = 0, y = "zero"}

across :: (Int, Int) -> Int
across p = p.x

instance sizedBool :: Sized Bool where
  weight b = b

down :: Int -> Int
down (Point {..}) = y
