-- Huffman coding: frequent characters get short codes.
module Huffman where

data Tree = Leaf Char | Fork Tree Tree

struct Weighted where
  weight :: Int
  tree   :: Tree

leaves :: String -> [Weighted]
leaves [] = []
leaves (c : cs) =
  {weight = 1 + length (filter (== c) cs), tree = Leaf c} : leaves (filter (/= c) cs)

-- Joins the two lightest trees until one is left.
build :: [Weighted] -> Tree
build forest = case sortBy (comparing (.weight)) forest of
  []           -> error "there is no code for an empty text"
  [only]       -> only.tree
  a : b : rest -> build ({weight = a.weight + b.weight, tree = Fork a.tree b.tree} : rest)

codes :: Tree -> [(Char, String)]
codes (Leaf c) = [(c, "")]
codes (Fork l r) = branch '0' l ++ branch '1' r
  where branch bit t = [(c, bit : code) | (c, code) <- codes t]

encode :: Tree -> String -> String
encode t text = concat [code | c <- text, Just code <- [lookup c table]]
  where table = codes t

decode :: Tree -> String -> String
decode top bits = walk top bits
  where walk (Leaf c)   rest         = c : walk top rest
        walk (Fork _ _) []           = []
        walk (Fork l r) (bit : rest) = walk (if bit == '0' then l else r) rest

main = unlines (table ++ [bits, show (length bits) ++ " bits decode to " ++ show (decode t bits)])
  where text  = "abracadabra"
        t     = build (leaves text)
        bits  = encode t text
        table = [c : " = " ++ code | (c, code) <- codes t]
