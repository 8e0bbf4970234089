-- Working out the total ahead could hold up the output.
report :: Int -> [Int] -> IO ()
report total []       = print total
report total (x : xs) = do
  print x
  report (total + 100 `div` x) xs

main = report 0 (replicate 9 2)
