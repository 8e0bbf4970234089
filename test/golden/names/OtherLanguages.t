-- The syntax of other languages gets one message for each line, even where it parses.
total = 1 + 2 // add them up
half = total // 2
successors = map (x => x + 1) [1, 2]
add = (a, b) => a + b
doubled = map (lambda x: x * 2) [1, 2]
times = lambda a, b: a * b
const limit = 10;
int floorLevel = 0
height = floorLevel + 1
sign n = n > 0 ? 1 : n == 0 ? 0 : -1
isInside n = n > 0 and n < limit
isAdult age = age => 18
speech = "She said "hello there" to me"

report = do
  var steps = 3
  putStrLn "done" # tell the user
  print steps

-- These are mistakes of other kinds.
double n = n * factor
allHold = map and conditions
