struct Named where name :: String
struct Priced where price :: Int
struct Book < Named, Priced where pages :: Int
struct Film < Named, Priced where minutes :: Int

book = Book {name = "Emma", price = 9, pages = 300}
film = Film {name = "Up", price = 5, minutes = 96}

stock = [book, film]

tag item = item.name ++ show item.price
