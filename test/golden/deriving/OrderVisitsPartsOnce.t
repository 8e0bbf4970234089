-- test: executable
-- Comparing takes linear time wherever the recursion is.
use Data.Set

data Chain = End Int | Link Chain Int
data Rose = Rose [Rose] Int
data Mixed = Tip Int | Mixed (Maybe (Either (Mixed, Int, Int) Int), Int) Int
data Nested = Nested (Data.Set.Set Nested) Int
data Ping a = Stop a | Ping (Pong a) Int
data Pong a = Pong (Ping a) Int

deriving instance ordChain  :: Ord Chain
deriving instance ordRose   :: Ord Rose
deriving instance ordMixed  :: Ord Mixed
deriving instance ordNested :: Ord Nested
deriving instance ordPing   :: Ord (Ping a) \\ Ord a
deriving instance ordPong   :: Ord (Pong a) \\ Ord a

report :: (Int -> a) -> (a -> a) -> String \\ Ord a
report seed wrap = show ([high < low, low < high, high <= low, low >= low], map (compare low) [low, high], compare high low)
  where grown n = foldl' (\inner _ -> wrap inner) (seed n) [1 .. 20000]
        low  = grown 1
        high = grown 2

main = unlines
  [ report End (\c -> Link c 0)
  , report (Rose []) (\r -> Rose [r] 0)
  , report Tip (\m -> Mixed (Just (Left (m, 0, 0)), 0) 0)
  , report (Nested Data.Set.empty) (\n -> Nested (Data.Set.singleton n) 0)
  , report Stop (\p -> Ping (Pong p 0) 0)
  , show (compare (End 9) (Link (End 0) 0), compare (Link (End 0) 1) (Link (End 0) 0), compare "ab" "a", compare Nothing (Just 1))
  ]
