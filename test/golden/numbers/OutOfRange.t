typed :: Int
typed = 2147483648

defaulted = 8000000000

isBig :: Int -> Bool
isBig 4294967297 = True
isBig _          = False

-- None of these is warned about.
fine :: (Int, Int, Integer, Float)
fine = (-2147483648, 0xFFFFFFFF, 2147483648, 2147483648)

main = (typed, defaulted, isBig 1, fine)
