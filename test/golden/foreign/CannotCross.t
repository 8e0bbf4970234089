extern identity :: a -> a

main = do
  putStrLn "before"
  putStrLn (identity "after")
