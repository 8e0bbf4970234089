struct Named where name :: String
struct Pet < Named where legs :: Int
struct Town < Named where people :: Int
struct Priced where price :: Int
struct Book < Priced where pages :: Int

rex = Pet {name = "Rex", legs = 4}
novel = Book {price = 9, pages = 300}

adopt :: Named -> Pet
adopt n = n

legsOf :: Named -> Int
legsOf n = n.legs

names :: [Pet] -> [Named]
names pets = pets

anyNamed :: Named -> Int
anyNamed = (\(p :: Pet) -> p.legs)

things = [rex, novel]

census x = x.legs + x.people

strayed = (if True then rex else Named {name = "?"}).legs

cheapest :: a -> a -> a \\ a < Priced
cheapest a b = if a.price < b.price then a else b

bargain = cheapest rex rex

nameOf :: a -> String
nameOf x = x.name

data Round = Circle Int
data Solid = Cube Int
data Flat > Round = Dot

size' (Circle r) = r
size' (Cube s)   = s
