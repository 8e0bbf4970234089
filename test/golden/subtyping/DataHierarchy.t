data Round     = Circle Int
data Angular   = Square Int | Triangle
data Shape > Round, Angular = Dot
data Result a  = Ok a
data Outcome e a > Result a = Failed e

radius (Circle r) = r

-- The least type with both constructors is `Shape`.
extent (Circle r) = 2 * r
extent (Square s) = s
extent _          = 0

isRound :: Shape -> Bool
isRound (Circle _) = True
isRound _          = False

halve n = if even n then Ok (n `div` 2) else Failed "odd"

report (Ok n)       = show n
report (Failed why) = why

main = unwords
  [ show (map extent [Circle 2, Square 3, Triangle, Dot])
  , show (radius (Circle 1), isRound Triangle)
  , unwords (map report [halve 4, halve 3, Ok 7])
  ]
  ++ " " ++ show (map corners [Square 1, Triangle])

-- The value is upcast to meet a pattern of a wider type.
corners :: Angular -> Int
corners (Circle _) = 0
corners (Square _) = 4
corners _          = 3
