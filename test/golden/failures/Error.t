withdraw :: Int -> Int -> Int
withdraw balance amount
  | amount > balance = error ("cannot take " ++ show amount ++ " from " ++ show balance)
  | otherwise        = balance - amount

main = "before\n" ++ show (withdraw 5 8)
