struct Named where name :: String
struct Priced where price :: Int
struct Book < Named, Priced where pages :: Int
struct Film < Named, Priced where minutes :: Int

book = Book {name = "Emma", price = 9, pages = 300}
film = Film {name = "Up", price = 5, minutes = 96}

-- The parameter has one type in the whole module.
tag item = item.name ++ show item.price
tags = (tag book, tag film)

-- No use chooses.
count = length both
  where both = [book, film]
