-- The additions to the Prelude yield to a program's own instances, and so does Eq Bool.
instance showTriple :: Show (a, b, c) \\ Show a, Show b, Show c where
  show (a, b, c) = show a ++ "/" ++ show b ++ "/" ++ show c

instance anyBool :: Eq Bool where
  _ == _ = True
  _ /= _ = False

main = unlines [show (1, 2, 3), show (1, 2, 3, 4), show (True == False)]
