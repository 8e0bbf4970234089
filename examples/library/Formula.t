-- A parser of formulas such as `2 * (width + 3)`, for TypeScript to call. See formulas.mts.
module Formula where

import Data.Char

data Expr = Number Double | Variable String | Binary Char Expr Expr

struct Mistake where
  column   :: Int
  expected :: String

data Parsed = Parsed Expr | Failed Mistake

parseFormula :: String -> Parsed
parseFormula text = case terms (skip text) of
  Right (e, [])     -> Parsed e
  Right (_, rest)   -> failedAt text rest "an operator"
  Left (rest, what) -> failedAt text rest what

-- The caller says what each variable stands for.
evaluate :: (String -> Maybe Double) -> Expr -> Double
evaluate _     (Number n)      = n
evaluate given (Variable name) = maybe (error (name ++ " has no value")) id (given name)
evaluate given (Binary op l r) = operation op (evaluate given l) (evaluate given r)

private

failedAt :: String -> String -> String -> Parsed
failedAt text rest what = Failed (Mistake {column = length text - length rest + 1, expected = what})

-- A parser gives a value and the text after it, or the text where it stopped and what it expected there.
type Parser = String -> Either (String, String) (Expr, String)

terms, factors, atom :: Parser
terms text   = chain "+-" factors text
factors text = chain "*/" atom text

atom ('(' : text) = case terms (skip text) of
  Right (e, ')' : rest) -> Right (e, skip rest)
  Right (_, rest)       -> Left (rest, "`)`")
  failure               -> failure
atom text@(c : _)
  | isDigit c = token isDigit (\digits -> Number (read digits)) text
  | isAlpha c = token isAlpha Variable text
atom text = Left (text, "a number, a name or `(`")

token :: (Char -> Bool) -> (String -> Expr) -> Parser
token wanted make text = Right (make (takeWhile wanted text), skip (dropWhile wanted text))

-- Operands joined by any of the given operators, grouped to the left.
chain :: String -> Parser -> Parser
chain operators operand text = more (operand text)
  where more (Right (left, op : rest)) | op `elem` operators = case operand (skip rest) of
          Right (right, beyond) -> more (Right (Binary op left right, beyond))
          failure               -> failure
        more done = done

skip :: String -> String
skip text = dropWhile (== ' ') text

operation :: Char -> Double -> Double -> Double
operation '+' a b = a + b
operation '-' a b = a - b
operation '*' a b = a * b
operation _   a b = a / b
