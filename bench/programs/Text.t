-- Building and taking apart strings: render a table, split it into lines and words, and join it again.
module Text where

pad :: Int -> String -> String
pad width text = replicate (width - length text) ' ' ++ text

table :: Int -> String
table seed = unlines [concat [pad 8 (show (row * column + seed)) | column <- [1 .. 20]] | row <- [1 .. 50]]

mirror :: String -> String
mirror text = unlines [intercalate ", " (map reverse (words line)) | line <- lines text]

checksum :: Int -> String -> Int
checksum = foldl' (\h c -> (h * 31 + ord c) `mod` 1000003)

main = show (foldl' (\h seed -> checksum h (mirror (table seed))) 0 [1 .. 600])
