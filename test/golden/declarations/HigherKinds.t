data Fix f = In (f (Fix f))

data Cell a = End | Cell Int a

type Numbers = Fix Cell

type Optional = Maybe

Tagged :: (* -> *) -> _
data Tagged f = Tagged Int

total :: Numbers -> Int
total (In End)           = 0
total (In (Cell n rest)) = n + total rest

first :: Tagged Optional -> Optional Int
first (Tagged n) = Just n

main = show (total (In (Cell 1 (In (Cell 2 (In End))))), first (Tagged 3))
