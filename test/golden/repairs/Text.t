-- test: check
tag name level = name ++ " at " ++ level

hero = tag "Ada" 7

score :: Int -> String
score n = "score " + n

greet :: String -> Cmd s ()
greet who = putStrLn "Hello, " who
