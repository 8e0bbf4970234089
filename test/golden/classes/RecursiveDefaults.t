typeclass Container f where
  empty  :: f a
  insert :: a -> f a -> f a
  items  :: f a -> [a]
  fill :: [a] -> f a
  fill = foldr insert empty
  total :: f a -> a \\ Num a, IntLiteral a
  total c = sum (items c)

instance Container [] where
  empty = []
  insert = (:)
  items = id

-- A default may call itself on the parts of a value, and use a value that needs the instance.
typeclass Tree t where
  children :: t -> [t]
  nodes :: t -> Int
  nodes t = 1 + sum (map nodes (children t))
  isLarge :: t -> Bool
  isLarge t = nodes t > limit

limit = nodes (Rose [Rose []])

data Rose = Rose [Rose]
instance Tree Rose where
  children (Rose rs) = rs

-- These two call each other, but at another type.
typeclass Weight a where
  label :: a -> String
  grams, ounces :: a -> Int
  grams a = ounces (label a)
  ounces a = grams a `div` 28

instance Weight [Char] where
  label = id
  ounces = length
instance Weight Rose where
  label _ = "rose"

data Chain a = End | Link a (Chain a)
instance Eq (Chain a) \\ Eq a where
  End == End = True
  Link a as == Link b bs = not (a /= b || as /= bs)
  _ == _ = False
instance Ord (Chain a) \\ Ord a where
  Link a as <= Link b bs = a < b || a == b && as <= bs
  a <= _ = a == End

main = show
  ( (total (fill [1, 2, 3] :: [Int]), isLarge (Rose [Rose [], Rose []]))
  , (grams (Rose []), Link 1 (Link 3 End) > Link 1 (Link 2 End))
  )
