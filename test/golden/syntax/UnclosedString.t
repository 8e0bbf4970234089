module UnclosedString where

greeting = "hello
farewell = "goodbye"
main = greeting ++ " and " ++ farewell
