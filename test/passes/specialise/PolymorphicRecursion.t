-- The copying stops at a fixed depth, and the overloaded function serves for the rest.
nest :: Int -> a -> String \\ Show a
nest 0 x = show x
nest n x = nest (n - 1) [x]

main = nest 3 ()
