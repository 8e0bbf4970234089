-- test: check
left, right :: [Int]
left = head right : []
right = head left : []
