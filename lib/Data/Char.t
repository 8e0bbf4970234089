-- Kinds of character, and changes of case. Letters are those of any script; digits are ASCII.
module Data.Char where

isAlpha, isUpper, isLower, isAlphaNum, isPunctuation :: Char -> Bool
isAlpha       = primCharIsLetter
isUpper       = primCharIsUpper
isLower       = primCharIsLower
isAlphaNum c  = isDigit c || isAlpha c
isPunctuation = primCharIsPunctuation

isDigit, isOctDigit, isHexDigit :: Char -> Bool
isDigit c    = within '0' '9' c
isOctDigit c = within '0' '7' c
isHexDigit c = isDigit c || within 'a' 'f' c || within 'A' 'F' c

isSpace, isControl, isAscii :: Char -> Bool
isSpace c
  | isAscii c = c == ' ' || within '\t' '\r' c
  | otherwise = within '\x2000' '\x200A' c || elem c "\xA0\x1680\x202F\x205F\x3000"
isControl c = c < ' ' || within '\DEL' '\x9F' c
isAscii c   = c <= '\DEL'

-- A character that has no other case, or a longer one, stays as it is.
toUpper, toLower :: Char -> Char
toUpper = primCharToUpper
toLower = primCharToLower

-- Both take hexadecimal digits too.
digitToInt :: Char -> Int
digitToInt c
  | isDigit c    = ord c - ord '0'
  | isHexDigit c = ord (toLower c) - ord 'a' + 10
  | otherwise    = primNoMatch "digitToInt" ['\'', c, '\'']

intToDigit :: Int -> Char
intToDigit n
  | n < 0 || n > 15 = primNoMatch "intToDigit" (show n)
  | n < 10          = chr (ord '0' + n)
  | otherwise       = chr (ord 'a' + n - 10)

private

extern primCharIsLetter, primCharIsUpper, primCharIsLower, primCharIsPunctuation :: Char -> Bool
extern primCharToUpper, primCharToLower :: Char -> Char

within :: Char -> Char -> Char -> Bool
within low high c = c >= low && c <= high
