grade n = do
  if n > 8 then
    putStrLn "great"
  else if n > 6 then do
    putStr "quite "
    putStrLn "good"
  else if n > 4
    then putStrLn "fair"
  else
    putStrLn "poor"

sign n = do
  if n < 0
    then putStrLn "negative"
    else if n == 0
      then putStrLn "zero"
      else putStrLn "positive"

-- Each `else` belongs to the `if` that it stands under.
nested n = do
  if n > 0 then
    if n == 1 then putStrLn "one"
    else if n == 2 then putStrLn "two"
    else putStrLn "many"

-- A statement under the second `if` is still part of the `else`.
block n = do
  if n == 0 then putStrLn "none"
  else if n == 1 then putStr "just "
       print n

main = do
  mapM_ grade [9, 7, 5, 1]
  mapM_ sign [-1, 0, 1]
  mapM_ nested [0, 1, 2, 3]
  mapM_ block [0, 1, 2]
