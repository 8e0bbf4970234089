-- Each definition from `otherEquation` on uses a subtype constraint where it does not hold.
struct Named where
  name :: String
data Below a b = Proof \\ a < b | NoProof

otherEquation :: Below a b -> a -> b
otherEquation Proof x   = x
otherEquation NoProof x = x

afterCase :: Below a Named -> a -> (Bool, String)
afterCase w x = (case w of { Proof -> True; NoProof -> False }, x.name)

oneSide :: Below a b -> a -> b
oneSide (Proof || NoProof) x = x

lazily :: Below a b -> a -> b
lazily w x = x
  where Proof = w

data Pack = Pack a (Below a Named)
unpacked (Pack x (Proof || NoProof)) = x.name

struct Getter where
  get :: a -> String \\ a < Named
getter = Getter {get = \x -> x.name}

bound = let Getter {..} = getter in get 'x'
viewed (Getter {get = (? \g -> g 'x' == "")}) = True
pattern Gets g = Getter {get = g}
named (Gets g) = g 'x'

signed = g 'x'
  where g :: a -> String
        Getter {get = g} = getter

data Boxed = Boxed (a -> String \\ a, a < Named)
unboxed b = let Boxed g = b in g 'x'

partial :: a -> Int -> _ \\ a < Named
partial x 0 = x.name
partial x n = partner x
partner y = partial y 0
misused = partner 'x'

impossible :: a -> Int -> _ \\ Char < a, a < Named
impossible x 0 = x.name
impossible x n = hidden n
hidden n = impossible 'x' 0
revealed = hidden 1

-- Strict mode would evaluate these, though no use could meet their constraints.
data Shape = Dot | Line
data Figure > Shape = Arc
seen :: b -> (b -> String) -> Maybe b
seen x f = if f x == "" then Nothing else Just x

unused :: Maybe a \\ Shape < a, a < Named
unused = seen Dot (.name)

inferred :: (Maybe a, _) \\ Shape < a, a < Named
inferred = (seen Dot (.name), True)

-- The bindings of a class are set up before its state.
holder :: Below a Named -> a -> Class String
holder w x = class
  (Proof, mark) := (w, '!')
  text = x.name
  result text
