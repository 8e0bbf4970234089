-- An argument that is an infix constructor gets parentheses, however its own text begins.
data Sum = Lit Int | Sum :+ Sum
data Both a b = a :& b
data Holder a = Holder a
data Unshown = Unshown Sum

deriving instance showSum    :: Show Sum
deriving instance showBoth   :: Show (Both a b) \\ Show a, Show b
deriving instance showHolder :: Show (Holder a) \\ Show a

main = ( Holder (Lit 1 :+ Lit 2), Holder ("a" :& "b"), Holder ([1] :& (2, 3)), Holder (Holder (Lit (-1)))
       , Holder "a b", Holder (1, Just 2), Unshown (Lit 1 :+ Lit 2) )
