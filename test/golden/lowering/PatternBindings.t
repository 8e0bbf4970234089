module PatternBindings where

alternate :: Int -> [Int]
alternate n = take 5 odds
  where (odds, evens) = (n : evens, n + 1 : odds)

halves xs = (front, back, first)
  where (front, back) = splitAt 2 xs
        first : _     = back

main = (alternate 1, halves "abcde")
