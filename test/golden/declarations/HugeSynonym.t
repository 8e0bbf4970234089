type Twice a = (a, a)
type Four a = Twice (Twice a)
type Sixteen a = Four (Four a)
type Many a = Sixteen (Sixteen a)
type TooMany a = Many (Many a)
type FarTooMany a = TooMany (TooMany a)

count :: FarTooMany Int -> Int
count _ = 0
