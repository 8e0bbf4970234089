-- Proof of work: finds, for each block of a chain, a number that makes its hash begin with zeros.
-- The hash comes from `node:crypto`, and a JavaScript timer asks for the blocks. Both are in Miner.extern.mjs.
-- test: executable
module Miner where

import Data.List

-- It has no constructors, so Timber only holds it and hands it back.
data Interval

extern sha256 :: String -> String
extern every  :: Int -> Action -> Request Interval
extern cancel :: Interval -> Request ()

-- The first number that gives the text a hash with three zeros in front, and that hash.
mine :: String -> (Int, String)
mine text = attempt 0
  where attempt n
          | "000" `isPrefixOf` hash = (n, hash)
          | otherwise               = attempt (n + 1)
          where hash = sha256 (text ++ show n)

miner payments = class
  waiting  := payments
  previous := ""
  interval := Nothing

  tick = action
    case waiting of
      payment : rest ->
        (nonce, hash) = mine (previous ++ payment)
        putStrLn (padRight 16 ' ' payment ++ padLeft 6 ' ' (show nonce) ++ "  " ++ take 16 hash)
        previous := hash
        waiting  := rest
      [] ->
        -- With the timer gone, Node has nothing pending, and the program ends.
        case interval of
          Just running -> cancel running
          Nothing      -> result ()

  result action
    running <- every 20 tick
    interval := Just running

main = do
  start = new miner ["Ada pays Bo 5", "Bo pays Cy 3", "Cy pays Ada 1"]
  start
