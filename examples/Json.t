-- A JSON parser from combinators. Of the escapes in strings, it leaves out `\u`.
module Json where

import Data.Char
import Data.List

data Json
  = Null
  | Boolean Bool
  | Number Double
  | Text String
  | List [Json]
  | Object [(String, Json)]
  deriving (Eq, Show)

data Parser a = Parser (String -> Maybe (a, String))

run :: Parser a -> String -> Maybe (a, String)
run (Parser p) = p

instance Monad Parser where
  return x = Parser (\text -> Just (x, text))
  p >>= f  = Parser (\text -> run p text >>= \(x, rest) -> run (f x) rest)

instance Functor Parser where
  f $^ p = liftM f p

instance Applicative Parser where
  pure = return
  ($*) = ap

instance Alternative Parser where
  none    = Parser (const Nothing)
  p <|> q = Parser (\text -> run p text <|> run q text)

satisfy :: (Char -> Bool) -> Parser Char
satisfy wanted = do
  c <- Parser uncons
  guard (wanted c)
  return c

exactly :: String -> Parser String
exactly = mapM (\c -> satisfy (== c))

spaces = many (satisfy isSpace)

symbol :: String -> Parser String
symbol text = exactly text <* spaces

commaSeparated :: Parser a -> Parser [a]
commaSeparated item = (:) <$> item <*> many (symbol "," *> item) <|> pure []

number :: Parser Double
number =
  read @ concat
    <$> sequence [orEmpty (exactly "-"), whole, orEmpty fraction, orEmpty power] <* spaces
  where
    orEmpty p = p <|> pure ""
    digits    = some (satisfy isDigit)
    whole     = exactly "0" <|> digits
    fraction  = (++) <$> exactly "." <*> digits
    power =
      concat
        <$> sequence [exactly "e" <|> exactly "E", orEmpty (exactly "+" <|> exactly "-"), digits]

string :: Parser String
string = exactly "\"" *> many (plain <|> exactly "\\" *> escape) <* symbol "\""
  where
    plain  = satisfy (\c -> c >= ' ' && c `notElem` "\"\\")
    escape = asum [meaning <$ exactly [c] | (c, meaning) <- zip "\"\\/bfnrt" "\"\\/\b\f\n\r\t"]

value :: Parser Json
value = Null <$ symbol "null"
  <|> Boolean True <$ symbol "true"
  <|> Boolean False <$ symbol "false"
  <|> Number <$> number
  <|> Text <$> string
  <|> List <$> (symbol "[" *> commaSeparated value <* symbol "]")
  <|> Object <$> (symbol "{" *> commaSeparated member <* symbol "}")
  where member = (\key x -> (key, x)) <$> string <* symbol ":" <*> value

parseJson :: String -> Maybe Json
parseJson text = case run (spaces *> value) text of
  Just (json, "") -> Just json
  _               -> Nothing

main = forM_ samples $ \text -> putStrLn (maybe ("Not JSON: " ++ text) show (parseJson text))
  where samples =
          [ "{\"name\": \"oak\", \"height\": 21.5, \"tags\": [true, null]}"
          , " [-1e3, 0.1, 2.5E-7, [], {}] "
          , "\"and\\/or\""
          , "[1, 2,]"
          ]
