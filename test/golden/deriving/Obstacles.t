struct Point where
  x, y :: Int

data Shape = Dot | Circle Float
data Figure > Shape = Arc
data Item = Item a \\ Show a
data Box a = Box a
data Rule = Rule String (Int -> Bool)
data Drawing = Drawing [Shape]

typeclass Split a where
  pieces :: a -> [a]

typeclass Weigh a where
  weigh :: a -> Int

deriving instance eqPoint :: Eq Point
deriving instance eqFigure :: Eq Figure
deriving instance eqItem :: Eq Item
deriving instance parseShape :: Parse Shape
deriving instance functorBox :: Functor Box
deriving instance splitShape :: Split Shape
deriving instance weighShape :: Weigh Shape
deriving instance ordBox :: Ord (Box a)
deriving instance eqRule :: Eq Rule
deriving instance showDrawing :: Show Drawing
