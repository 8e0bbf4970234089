infixl 10 +++
infixl 5 <+>, <+>
infixr 6 +
infixl 6 `mimus`
infixl 6 minus
infixl 6 (<->)
infixl 6
infixr 5 <++
infix 5 ~~

a +++ b = a
a <+> b = a
a <++ b = a
a ~~ b = a
minus a b = a

mixed = 1 <+> 2 <++ 3
ungrouped = 1 ~~ 2 ~~ 3
section = (<++ 1 <++ 2 <++ 3)

local = 1 % 2
  where infixl 5 %
        a % b = a

typeclass Joinable a where
  infixl 3 <&>
  (<&>) :: a -> a -> a
