-- A literal is packed and `cells` of it is not. Every function must treat the two alike, and any mixture of them.
import Data.Char
import Data.List

cells :: String -> String
cells text = reverse (reverse text)

-- The same text in each form: packed, in cells, and cut at every place into two runs, or into a run and cells.
forms :: String -> [String]
forms text = text : cells text : concat [[front n ++ drop n text, cells (front n) ++ drop n text] | n <- [0 .. length text]]
  where front n = concat (intersperse "\n" (lines (take n text))) ++ ['\n' | "\n" `isSuffixOf` take n text]

rot13 :: Char -> Char
rot13 c = if c >= 'a' && c <= 'z' then chr (97 + (ord c - 84) `mod` 26) else c

facts :: String -> String
facts text = unwords
  [ show (length text), show (lines text), show (words text), show (map toUpper text), show (filter isAlpha text)
  , show (map rot13 text), show (map (\c -> ord c - 98) text), show (length (filter id (map isDigit text)))
  , show (dropWhile (/= 'b') text), show ('2' `elem` text), show ("b c" `isInfixOf` text) ]

samples :: [String]
samples = ["", "a", "\n", "ab", "abcde", "abcdef", "abcdx", "ab c\n\n  d2\t", " é😀 b\nｚ😀", " é😀 b\nｚｚ", "a line of more than 13 letters\nb"]

relation :: String -> String -> String
relation a b = show (a == b, compare a b, a `isPrefixOf` b)

long :: String
long = map toUpper "xy z\n" ++ concat (replicate 3000 "ab cd\n")

main = unlines $
  [escaped (unwords (nub (map facts (forms text)))) | text <- samples] ++
  [ show (and [relation x y == relation (cells a) (cells b) | a <- samples, b <- samples, x <- forms a, y <- forms b])
  , show (length long, length (lines long), length (words long), unlines (lines long) == long)
  , take 7 (cycle "ab" ) ]
  where escaped = concatMap (\c -> if c == '\n' then "\\n" else if c == '\t' then "\\t" else [c])
