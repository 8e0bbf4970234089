module Data.List where

nub _ = "own nub"
