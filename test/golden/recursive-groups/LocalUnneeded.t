-- Lazy mode sets up a local group only when a member is needed.
choose :: Bool -> Int
choose needed = if needed then head front else 0
  where front = [head back]
        back  = 1 : front

main = show (choose False)
