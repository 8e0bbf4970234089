echo = do
  line = getLine
  putStrLn (fromMaybe "" line)

double = do
  n <- 2 * 21
  print n

welcome = do
  name <- getLine
  putStrLn ("Hello, " ++ name)

parrot = do
  putStrLn getLine
