struct Jar where
  add   :: Int -> Action
  count :: Request Int

jar :: Class Jar
jar = class
  beans := 0
  add n =
    beans := beans + n
  count = request
    result beans
  result Jar {..}

bell :: Class Action
bell = class
  rings := 0
  ring = do
    rings := rings + 1
  result ring

greet name =
  putStrLn "Hello,"
  putStrLn name
