module Data.Array where

generate = "own generate"
