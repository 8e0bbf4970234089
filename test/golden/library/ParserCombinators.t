-- The general operators at a program's own type, in both modes.
import Data.Char

data Parser a = Parser (String -> Maybe (a, String))

run :: Parser a -> String -> Maybe (a, String)
run (Parser p) = p

instance monadParser :: Monad Parser where
  p >>= f  = Parser (\text -> run p text >>= \(x, rest) -> run (f x) rest)
  return x = Parser (\text -> Just (x, text))

instance applicativeParser :: Applicative Parser where
  f $^ p  = liftM f p
  pf $* p = ap pf p
  pure x  = return x

instance alternativeParser :: Alternative Parser where
  p <|> q = Parser (\text -> run p text <|> run q text)
  none    = Parser (const Nothing)

satisfy :: (Char -> Bool) -> Parser Char
satisfy p = Parser (\case
  c : rest | p c -> Just (c, rest)
  _              -> Nothing)

char :: Char -> Parser Char
char c = satisfy (== c)

number :: Parser Int
number = negate <$ char '-' <*> natural <|> natural
  where natural = read <$> some (satisfy isDigit)

numbers :: Parser [Int]
numbers = char '[' *> ((:) <$> number <*> many (char ',' *> number) <|> pure []) <* char ']'

evenNumber :: Parser Int
evenNumber = do
  n <- number
  guard (even n)
  result n

main = unlines
  [ show (map (run numbers) ["[1,-20,3]!", "[]", "[1,]"])
  , show (map (run evenNumber) ["12", "13"], run (optional (char 'a')) "b", run (replicateM 2 (char 'a')) "aaa")
  ]
