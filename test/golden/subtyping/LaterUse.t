-- Where several types fit equally well, a later use chooses.
struct Named where name :: String
struct Priced where price :: Int
struct Book < Named, Priced where pages :: Int
struct Film < Named, Priced where minutes :: Int

data Red = Red
data Blue = Blue
data Flag > Red, Blue = White
data Paint > Red, Blue = Black

book = Book {name = "Emma", price = 9, pages = 300}
film = Film {name = "Up", price = 5, minutes = 96}

stock = [book, film]
cheapest = minimum (map (.price) stock)

-- The other variable is still generalised.
tag extra item = (item.name ++ show item.price, extra)
tagAll items = map (tag ()) items

-- The choice passes through the enclosing binding.
label = describe
  where describe item = item.name ++ ": " ++ show item.price

pick first = if first then book else film

local = map (.name) both
  where both = [film, book]

isRed Red  = True
isRed Blue = False

paint :: Paint
paint = Red

main = (cheapest, (tag 'x' book, tag True book), tagAll [book], label film, (pick False).name, local, isRed paint)
