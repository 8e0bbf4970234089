-- test: check
struct Named where name :: String
struct Pet < Named where legs :: Int
struct Town < Named where people :: Int

struct Log where write :: String -> Request Int

-- Each parameter is known only by the statements that use it.
relay log tick first = class
  latest := first
  seen   := []
  note x = do
    latest := x
    seen := x.name : seen
  visit town = action
    note town
    log.write (show town.people)
    tick
    after (sec 1) tick
  result (visit, request result latest.name)

twice command = do
  command
  command

greetAll log names = mapM (\n -> log.write n) names

both log = class
  pair = new relay log again (Town {name = "Oslo", people = 7})
  again = action
    twice (log.write "a")
    twice again
    counts <- greetAll log ["b", "c"]
    rows <- forall n <- counts, k <- [1 .. n] do result k
    if self == self then log.write (show rows)
  result again
