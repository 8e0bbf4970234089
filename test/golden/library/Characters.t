import Data.Char

sample = "aZ9é Ж,ß\t字𝒳"

main = unlines (map (\test -> show (filter test sample)) tests ++ changes)
  where tests   = [isAlpha, isUpper, isLower, isAlphaNum, isDigit, isHexDigit, isPunctuation, isSpace]
        changes = [ map toUpper sample, map toLower sample
                  , show (map digitToInt "09aF", map intToDigit [0, 9, 10, 15])
                  , show (isAlpha (chr (-1)), ord (toUpper (chr 2000000))) ]
