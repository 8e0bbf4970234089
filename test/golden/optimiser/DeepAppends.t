-- test: lazy
-- test: executable
-- Each of these would copy billions of cells if every level of nesting copied the text again.
module DeepAppends where

data Chain = End | Link (Maybe Chain) | Links [Chain] deriving (Show)

chain :: Int -> Chain
chain 0 = End
chain n = if even n then Link (Just (chain (n - 1))) else Links [chain (n - 1), End]

bracketed :: Int -> String
bracketed 0 = ""
bracketed n = "(" ++ bracketed (n - 1) ++ ")"

main = show
  [ length (bracketed 200000)
  , length (foldl (\done n -> done ++ [n]) [] [1 .. 200000])
  , length (show (chain 100000))
  ]
