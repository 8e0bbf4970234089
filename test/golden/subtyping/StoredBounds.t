-- A stored `a < b` holds wherever its constructor has matched, also in local bindings and for instances.
struct Named where
  name :: String
struct Pet < Named where
  legs :: Int

data Shape = Dot | Line
data Below a b = Proof \\ a < b | NoProof

inWhere :: a -> Below a b -> Maybe b
inWhere x w = answer
  where answer = case w of
          Proof   -> Just x
          NoProof -> Nothing

inHelper :: Below a b -> a -> [b]
inHelper w x = copies 2
  where copies n | Proof <- w = replicate n x
                 | otherwise  = []

orElse :: Below a b -> a -> b -> b
orElse w x y = id (case w of { Proof -> x; NoProof -> y })

chain :: Below a b -> Below b c -> a -> Maybe c
chain Proof Proof x = Just x
chain _ _ _         = Nothing

nameIn :: Below a Named -> a -> String
nameIn w x = text
  where text = case w of { Proof -> x.name; NoProof -> "?" }

code :: Below a Shape -> a -> Int
code Proof x   = match x of { Dot -> 1; Line -> 2 }
code NoProof _ = 0

data Tag a = Tag a
instance showTag :: Show (Tag a) \\ a < Named where
  show (Tag x) = x.name

tagged :: Below a Named -> Tag a -> String
tagged Proof t   = show t
tagged NoProof _ = "?"

call :: Below a (Int -> Int) -> a -> Int
call Proof f   = f 1
call NoProof _ = 0

rex = Pet {name = "Rex", legs = 4}

main = ( inWhere 'a' Proof :: Maybe Char, inHelper Proof 'a' :: String, orElse NoProof 'a' True
       , chain Proof Proof 'c' :: Maybe Char, nameIn Proof rex, code Proof Line, tagged Proof (Tag rex)
       , call Proof negate )
