data Colour = Red | Green | Blue

limit = 10

check n = case n of
  limit -> "at the limit"
  0     -> "zero"

warm (Red || Green) = True
warm (Blue || Red)  = False
warm _              = False

small (1 .. 9)   = True
small (Just3 _)  = True
small _          = False

pattern Just3 n = n && 3

lastOf (_ :+ x) = Just x
lastOf [x, _]   = Just x
lastOf []       = Nothing

held :: Any -> Int
held (_ :: String) = 0
held (_ :: [Char]) = 1
held _             = 2
