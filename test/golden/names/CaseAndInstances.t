data Light = Red | Amber

-- A constructor is offered for its name in lower case.
next _ = amber

-- An instance is offered only in a `default`.
typeclass Sized a where
  size :: a -> Int

instance sizedLight :: Sized Light where
  size _ = 1

instance sizedAny :: Sized a where
  size _ = 0

default sizedLigt < sizedAny

one = sizedLigh Red
