-- Parser combinators as a monad, and a calculator built from them.
module Calculator where

-- A parser takes a value off the front of a text, and gives back the rest.
data Parser a = Parser (String -> Maybe (a, String))

runParser :: Parser a -> String -> Maybe (a, String)
runParser (Parser p) text = p text

instance monadParser :: Monad Parser where
  return x = Parser (\text -> Just (x, text))
  p >>= f  = Parser (\text -> runParser p text >>= \(x, rest) -> runParser (f x) rest)

instance choiceParser :: MPlus Parser where
  mempty      = Parser (\_ -> Nothing)
  mappend p q = Parser (\text -> runParser p text `mappend` runParser q text)

satisfy :: (Char -> Bool) -> Parser Char
satisfy wanted = Parser next
  where next (c : rest) | wanted c = Just (c, rest)
        next _                     = Nothing

many, some :: Parser a -> Parser [a]
many p = some p `mappend` return []
some p = p >>= \x -> many p >>= \xs -> return (x : xs)

token :: Parser a -> Parser a
token p = p >>= \x -> many (satisfy (== ' ')) >> return x

symbol :: Char -> Parser Char
symbol c = token (satisfy (== c))

-- The grammar ---------------------------------------------------------------------------------

data Expr = Number Int | Binary Char Expr Expr

-- Operands joined by any of the given operators, grouped to the left.
chain :: String -> Parser Expr -> Parser Expr
chain operators operand = operand >>= more
  where more left = (token (satisfy (`elem` operators)) >>= \op ->
          operand >>= \right ->
          more (Binary op left right)) `mappend` return left

-- `expression` and `atom` refer to each other. That is legal because neither looks into the other
-- until there is a text to parse.
expression, atom :: Parser Expr
atom       = number `mappend` (symbol '(' >>= \_ -> expression >>= \e -> symbol ')' >> return e)
expression = chain "+-" (chain "*/" atom)

number :: Parser Expr
number = token (some (satisfy isDigit)) >>= \digits -> return (Number (fromRight (parse digits)))
  where isDigit c = c >= '0' && c <= '9'

-- The meaning ---------------------------------------------------------------------------------

value :: Expr -> Maybe Int
value (Number n) = Just n
value (Binary op l r) = value l >>= \a -> value r >>= \b -> apply op a b
  where apply '+' a b = Just (a + b)
        apply '-' a b = Just (a - b)
        apply '*' a b = Just (a * b)
        apply _   _ 0 = Nothing
        apply _   a b = Just (a `div` b)

calculate :: String -> String
calculate text = case runParser expression text of
  Just (e, [])   -> maybe "division by zero" show (value e)
  Just (_, rest) -> "cannot read " ++ show rest
  Nothing        -> "not an expression"

main = unlines [text ++ "  =>  " ++ calculate text | text <- samples]
  where samples = ["1 + 2 * 3", "(1 + 2) * 3", "100 - 10 - 1", "7 / (2 - 2)", "4 + 4)"]
