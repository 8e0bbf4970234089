emptyAsInt :: Int -> Bool
emptyAsInt (0 .. 0xFFFFFFFF) = True

emptyAsDouble :: Double -> Bool
emptyAsDouble (1.000000001 .. 1.0) = True

whole :: Integer
whole = 2.5

later xs = 2.5 * length xs

count 0 = "none"
count _ = "some"

text = count "three"

fraction :: Integer -> Bool
fraction 0.5 = True

remainder = 7.5 `mod` 2

halve :: a -> a \\ Num a
halve x = x * 0.5

third :: a -> a \\ Fractional a
third x = x / 3.0
