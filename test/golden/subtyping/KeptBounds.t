-- A bound stays with a variable that a pattern binds, and reaches the partners of a signature with `_`.
struct Named where
  name :: String
struct Pet < Named where
  legs :: Int
struct Town < Named where
  people :: Int
data Shape = Dot | Line

struct Checker where
  checked :: a -> a \\ a < Named

greet :: a -> Int -> _ \\ a < Named
greet x 0 = x.name
greet x n = again x

again y = greet y 0

ping :: a -> Int -> _ \\ Pet < a, a < Named
ping x n = if n == 0 then x.name else pong Dot (n - 1)

pong :: a -> Int -> _ \\ Shape < a
pong x n = if n == 0 then "pong" else ping rex (n - 1)

rex  = Pet {name = "Rex", legs = 4}
oslo = Town {name = "Oslo", people = 7}

main = ((same rex).legs, (same oslo).people, again rex, again oslo, ping rex 2, pong Line 0)
  where Checker {checked = same} = Checker {checked = \x -> if x.name == "" then error "no name" else x}

none :: [a] \\ Pet < a, a < Named
none = []
