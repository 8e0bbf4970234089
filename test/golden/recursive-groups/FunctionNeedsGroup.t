-- Calling a function of a local group sets the group up, even if the call uses none of its values.
start :: Int -> Int
start n = pick n
  where pick 0 = 0
        pick k = head front + k
        front  = [head back]
        back   = pick n : front

main = show (start 0)
