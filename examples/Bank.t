-- A day at a bank: customers arrive at random and queue for a teller. It takes eight hours on the
-- clock, so run it with `timber run --virtual-time examples/Bank.t`.
module Bank where

import POSIX
import RandomGenerator

minutes :: Int -> Time
minutes n = sec (60 * n)

-- A time of up to so many minutes.
upTo :: Int -> Generator Int -> Cmd s Time
upTo limit random = do
  n <- random.next
  result sec (n `mod` (60 * limit))

struct Counter where
  arrive  :: Action
  summary :: Request String

counter :: Int -> Class Counter
counter tellers = class
  clock  = new timer
  random = new baseGen 1234567

  idle    := tellers
  queue   := []  -- when each waiting customer came
  served  := 0
  waited  := sec 0
  longest := 0

  arrive = action
    queue := queue ++ [<- clock.sample]
    serveNext
    longest := max longest (length queue)

  finish = action
    idle := idle + 1
    serveNext

  serveNext = do
    case queue of
      since : others | idle > 0 ->
        queue  := others
        idle   := idle - 1
        served := served + 1
        waited := waited + ((<- clock.sample) - since)
        after (<- upTo 10 random) send finish
      _ -> result ()

  summary = request
    result show tellers ++ " at the counter: " ++ show served ++ " served, mean wait "
      ++ show (secOf waited `div` max 1 served) ++ " s, longest queue " ++ show longest

  result Counter {..}

-- Three banks of different sizes get the same customers.
root :: RootType
root world = class
  env    = new posix world
  random = new baseGen 7654321
  banks  = forall tellers <- [2 .. 4] new counter tellers

  isOpen := True

  customer = action
    if isOpen then
      forall bank <- banks do bank.arrive
      after (<- upTo 5 random) send customer

  closeDoors = action
    isOpen := False
    forall bank <- banks do
      env.stdout.write ((<- bank.summary) ++ "\n")
    env.exit 0

  result action
    customer
    after (minutes (8 * 60)) send closeDoors
