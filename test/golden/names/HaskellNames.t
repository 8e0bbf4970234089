half :: Rational -> Rational
half x = x / 2

longest = maximum . map length . words

differ a b = a != b

main = hPutStrLn "Hello"
