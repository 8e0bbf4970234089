-- test: strict
-- Appending cannot fail, so each word is joined on as soon as it is made.
main = unwords [show (1000 `div` k) | k <- [1 .. 50]]
