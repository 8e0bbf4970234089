-- Blocks as Haskell has them: a final call gives the value of an `IO t`, and a branch may start with `do`.
-- test: stdin "Ann\nabc\nde"
-- test: args one two
ask :: String -> IO String
ask prompt = do
  putStr prompt
  line <- getLine
  return (fromMaybe "" line)

count :: Int -> IO Int
count n = do
  l <- getLine
  case l of
    Nothing -> return n
    Just s -> do
      let m = n + length s
      count m

main :: IO ()
main = do
  name <- ask "Name? "
  if null name
    then putStrLn "nobody"
    else do
      putStrLn ("Hi " ++ name)
      greet 2
  if name == "x" then do
    putStrLn "x"
    return ()
  else return ()
  let a = array [1,2]
      b = 3
  print $ b + 1
  print (negate a!0)
  n <- count 0
  when (n > 0) $ do
    print n
  getArgs >>= mapM_ putStrLn
  putStrLn "a" >> putStrLn "b"
  xs <- mapM (\x -> return (x * 2)) [1,2]
  print xs
  where
    greet 0 = return ()
    greet n = do
      putStrLn "hello"
      greet (n - 1)
