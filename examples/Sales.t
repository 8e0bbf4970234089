-- A report from CSV on standard input, with lines of `region,item,quantity,price` below a header. No field is quoted.
-- test: stdin "region,item,quantity,price\nNorth,tea,3,4.35\nSouth,kettle,1,29.99\nNorth,cup,12,2.1\nWest,tea,two,4.35\nWest,urn,2,140\n"
module Sales where

import Data.List
use Data.Map as Map

-- Money is whole cents, so that sums are exact.
type Cents = Integer

struct Sale where
  region, item :: String
  quantity     :: Integer
  price        :: Cents
  deriving (Eq, Show)

field :: String -> String -> Either String a \\ Parse a
field name text = maybe (Left ("`" ++ text ++ "` is not a " ++ name)) Right (readMaybe text)

toCents :: Double -> Either String Cents
toCents amount
  | amount >= 0 && amount < 1e12 = Right (round (amount * 100))
  | otherwise                    = Left ("the price " ++ show amount ++ " is out of range")

parseSale :: String -> Either String Sale
parseSale line = case splitOn "," line of
  [region, item, count, amount] -> do
    quantity <- field "quantity" count
    price <- toCents =<< field "price" amount
    return (Sale {..})
  fields -> Left ("expected 4 fields, found " ++ show (length fields))

money :: Cents -> String
money cents = sign ++ show whole ++ "." ++ padLeft 2 '0' (show part)
  where (whole, part) = abs cents `divMod` 100
        sign          = if cents < 0 then "-" else ""

percent :: Cents -> Cents -> Double
percent _    0     = 0
percent part total = 100 * fromIntegral part / fromIntegral total

report :: [Sale] -> [String]
report sales = map row (sortOn (Down @ snd) (Map.toList byRegion) ++ [("Total", total)])
  where
    byRegion = Map.fromListWith (+) [(sale.region, sale.quantity * sale.price) | sale <- sales]
    total    = sum (Map.elems byRegion)
    row (name, cents) =
      padRight 8 ' ' name ++ padLeft 10 ' ' (money cents)
        ++ padLeft 7 ' ' (showFixed 1 (percent cents total)) ++ "%"

main = do
  text <- getContents
  let rows = map parseSale (drop 1 (lines text))
  forM_ [(n, problem) | (n, Left problem) <- zip [2 .. length rows + 1] rows] $ \(n, problem) ->
    putErrLn ("Skipped line " ++ show n ++ ": " ++ problem)
  mapM_ putStrLn (report (rights rows))
