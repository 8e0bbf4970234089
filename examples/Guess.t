-- An interactive game: guess the number. An argument seeds it, for a game that can be replayed.
-- test: args 7
-- test: stdin "25\n75\nfifty\n50\n"
module Guess where

import POSIX
import RandomGenerator

-- Input arrives in pieces of any size. This object passes it on a line at a time.
lineReader :: (String -> Action) -> Class (String -> Action)
lineReader onLine = class
  partial := ""
  result \text -> action
    forall c <- text do
      if c == '\n' then
        onLine (reverse partial)
        partial := ""
      else
        partial := c : partial

struct Game where
  start :: Action
  guess :: String -> Action

game :: Env -> Generator Int -> Class Game
game env random = class
  secret := 0
  tries  := 0

  ask remark = env.stdout.write (remark ++ "\nYour guess? ")

  start = action
    secret := 1 + (<- random.next) `mod` 100
    ask "I am thinking of a number from 1 to 100."

  guess line = action
    case parse (unwords (words line)) of
      Right n@(1 .. 100) ->
        tries := tries + 1
        if n == secret then
          env.stdout.write ("Yes! That took " ++ show tries ++ " tries.\n")
          env.exit 0
        else
          ask (if n < secret then "Higher." else "Lower.")
      _ -> ask "That is not a number from 1 to 100."

  result Game {..}

seed :: Env -> Int
seed env = case env.argv of
  array [_, (parse -> Right n@(1 ..))] -> n
  _                                    -> 1 + microsecOf env.startTime

root :: RootType
root world = class
  env    = new posix world
  random = new baseGen (seed env)
  player = new game env random
  reader = new lineReader player.guess
  result action
    player.start
    env.stdin.installR reader
