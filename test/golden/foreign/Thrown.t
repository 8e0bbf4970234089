extern withdraw :: Int -> Request Int

main = do
  print (<- withdraw 30)
  print (<- withdraw 300)
