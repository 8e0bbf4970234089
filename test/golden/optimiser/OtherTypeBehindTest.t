-- Inlining puts a value into every alternative, also those for types that it does not have.
struct Named where
  name :: String
struct Sized where
  count :: Int

number = case toAny (1 :: Int) of
  (n :: Named)        -> length n.name
  (f :: (Int -> Int)) -> f 2
  (m :: Maybe Int)    -> maybe 0 id m
  (a :: Array Int)    -> size a + a!0
  (n :: Int)          -> n + 10
  _                   -> 0

record = case toAny (Sized {count = 2}) of
  (n :: Named)        -> length n.name
  (f :: (Int -> Int)) -> f 2
  (n :: Int)          -> n + 10
  (s :: Sized)        -> s.count
  _                   -> 0

constructed = case toAny (Just (3 :: Int)) of
  (p :: (Int, Int, Int)) -> case p of (_, _, z) -> z
  (s :: String)          -> length s
  (b :: Bool)            -> if b then 1 else 0
  (m :: Maybe Int)       -> maybe 0 id m
  _                      -> 0

function = case toAny (\(a :: Int) (b :: Int) -> a * b) of
  (n :: Int)                 -> n + 1
  (f :: (Int -> Named))      -> length (f 1).name
  (f :: (Int -> Int -> Int)) -> f 2 2
  _                          -> 0

main = [number, record, constructed, function]
