half :: Double -> Double
half x = x / 2

longest = maximum . map length . words

differ a b = a != b

main = putStrLn "Hello"
