-- Tuple, unit, list and string patterns test for their own constructors where a value may have others.
data Spot > (Int, Int) = Lost | Solid Int Int Int
data Signal > () = Noise
data Text > [Char] = Blank | Pair Char Char
data Answer > Bool = Unsure

area :: Spot -> Int
area (w, h) = w * h
area _      = -1

quiet :: Signal -> Bool
quiet () = True
quiet _  = False

describe, ending :: Text -> String
describe []  = "empty"
describe [_] = "one"
describe _   = "other"
ending ""           = "empty"
ending ("a" ++ _)   = "starts"
ending (_ ++ ['z']) = "ends"
ending _            = "other"

lastOf :: Text -> Char
lastOf (_ ++ [c]) = c
lastOf _          = '-'

vote :: Answer -> Int
vote True  = 1
vote False = 0
vote _     = -1

spots :: [Spot]
spots = [(2, 3), Lost, Solid 4 5 6]

texts :: [Text]
texts = ["", "a", "xz", Blank, Pair 'a' 'z']

main = ( map area spots, [w | (w, _) <- spots], map quiet [(), Noise]
       , map describe texts, map ending texts, map lastOf texts, map vote [True, False, Unsure] )
