module UnclosedComment where

main = "hello"

{- Comments {- nest -}
