data Item = Item a \\ Show a

struct Formatter where
  format :: a -> String \\ Show a

struct Shuffle where
  shuffle :: [a] -> [a]

both :: (a -> a \\ a) -> (Char, Bool)
both f = (f 'a', f True)

notPolymorphic = both not

passedOn f = both f

asValue = map both []

open (Item x) = x

unpack item = show x
  where Item x = item

same (Item x) (Item y) = show [x, y]

vowels = Shuffle {shuffle = \_ -> "aeiou"}

run (Formatter {format = Just _}) = ()

wrong :: a -> _
wrong x = not x
