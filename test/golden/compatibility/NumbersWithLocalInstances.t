-- A function whose type `div` used to fix takes the instances where it is defined, not where it is called.
plain n = show (n `div` 2)

tallied n = show (n `div` 2)
  where instance tally :: Show Int where
          show k = replicate k '|'

clock n = (n `div` 1) + n
  where instance hours :: Num Int where
          a + b    = primIntPlus a b `mod` 12
          a - b    = primIntMinus a b `mod` 12
          a * b    = primIntTimes a b `mod` 12
          negate a = primIntMinus 12 a

caller :: Int -> String
caller n = plain n ++ " " ++ show n
  where instance hidden :: Show Int where
          show _ = "?"

main = unlines [plain 8, tallied 8, show (clock 8), caller 8]
