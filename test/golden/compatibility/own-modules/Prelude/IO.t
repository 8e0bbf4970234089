module Prelude.IO where

putStrLn text = text ++ "!"
