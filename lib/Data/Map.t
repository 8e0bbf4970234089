-- Finite maps with ordered keys. Several names are also the Prelude's, so write `use Data.Map`.
--
-- A map is a weight-balanced tree (Adams, "Efficient sets: a balancing act", 1993): of two sibling
-- subtrees, neither holds more than three times as many keys as the other. Its shape and keys are
-- always evaluated; its values are as lazy as anything else.
module Data.Map where

Map :: * -> * -> *

-- The type of Data.Set. It is declared here because that module is built on this one.
data Set k = Set (Map k ())

-- Building ----------------------------------------------------------------------------------------

empty :: Map k v
empty = Tip

singleton :: k -> v -> Map k v
singleton key value = Node 1 key value Tip Tip

-- Of two equal keys, the later one wins. As far as the keys ascend, it takes linear time.
fromList :: [(k, v)] -> Map k v \\ Ord k
fromList pairs = finish Tip (addAll pairs)

fromListWith :: (v -> v -> v) -> [(k, v)] -> Map k v \\ Ord k
fromListWith combine pairs
  | primHasIrregularOrder =
      Prelude.foldl' (\m (key, value) -> insertWith combine key value m) Tip pairs
  | otherwise = seq tally (filledFrom tally $! Prelude.foldl' count Tip pairs)
  where
    tally = primNewTally ()
    count slots (key, value) = case slotFor tally key slots of
      slot
        | slot == size slots -> seq (primWriteSlot tally slot (key, value)) (insert key slot slots)
        | otherwise -> case primReadSlot tally slot of
            (_, old) -> let both = combine value old in
              seq both (seq (primWriteSlot tally slot (key, both)) slots)

-- Asking ------------------------------------------------------------------------------------------

size :: Map k v -> Int
size Tip              = 0
size (Node n _ _ _ _) = n

null :: Map k v -> Bool
null m = size m == 0

lookup :: k -> Map k v -> Maybe v \\ Ord k
lookup _ Tip = Nothing
lookup key (Node _ k v left right) = case order key k of
  LT -> lookup key left
  GT -> lookup key right
  EQ -> Just v

member :: k -> Map k v -> Bool \\ Ord k
member key m = isJust (lookup key m)

notMember :: k -> Map k v -> Bool \\ Ord k
notMember key m = isNothing (lookup key m)

findWithDefault :: v -> k -> Map k v -> v \\ Ord k
findWithDefault none key m = fromMaybe none (lookup key m)

lookupMin, lookupMax :: Map k v -> Maybe (k, v)
lookupMin Tip                 = Nothing
lookupMin (Node _ k v Tip _)  = Just (k, v)
lookupMin (Node _ _ _ left _) = lookupMin left
lookupMax Tip                  = Nothing
lookupMax (Node _ k v _ Tip)   = Just (k, v)
lookupMax (Node _ _ _ _ right) = lookupMax right

findMin, findMax :: Map k v -> (k, v)
findMin m = case lookupMin m of
  Just entry -> entry
  Nothing    -> primNoMatch "findMin" "an empty map"
findMax m = case lookupMax m of
  Just entry -> entry
  Nothing    -> primNoMatch "findMax" "an empty map"

-- The entry with the nearest key that is less than, at most, greater than, or at least the given one.
lookupLT, lookupLE, lookupGT, lookupGE :: k -> Map k v -> Maybe (k, v) \\ Ord k
lookupLT key m = lastWhere (< key) m
lookupLE key m = lastWhere (<= key) m
lookupGT key m = firstWhere (> key) m
lookupGE key m = firstWhere (>= key) m

-- Changing one key --------------------------------------------------------------------------------

insert :: k -> v -> Map k v -> Map k v \\ Ord k
insert key value Tip = singleton key value
insert key value (Node n k v left right) = case order key k of
  LT -> replaceLeft n k v left right (insert key value left)
  GT -> replaceRight n k v left right (insert key value right)
  EQ -> Node n key value left right

-- Where the key is present, stores `combine new old`. That is evaluated at once, so that a counter
-- piles up no delayed work.
insertWith :: (v -> v -> v) -> k -> v -> Map k v -> Map k v \\ Ord k
insertWith _ key value Tip = singleton key value
insertWith combine key value (Node n k v left right) = case order key k of
  LT -> replaceLeft n k v left right (insertWith combine key value left)
  GT -> replaceRight n k v left right (insertWith combine key value right)
  EQ -> let both = combine value v in seq both (Node n key both left right)

delete :: k -> Map k v -> Map k v \\ Ord k
delete key m = alter (const Nothing) key m

adjust :: (v -> v) -> k -> Map k v -> Map k v \\ Ord k
adjust change key m = alter (change $^) key m

-- Changes the value at a key that is present, or deletes it for `Nothing`.
update :: (v -> Maybe v) -> k -> Map k v -> Map k v \\ Ord k
update change key m = alter (>>= change) key m

-- Inserts, changes or deletes: `Nothing` stands for an absent key, before and after.
alter :: (Maybe v -> Maybe v) -> k -> Map k v -> Map k v \\ Ord k
alter change key Tip = maybe Tip (singleton key) (change Nothing)
alter change key (Node n k v left right) = case order key k of
  LT -> replaceLeft n k v left right (alter change key left)
  GT -> replaceRight n k v left right (alter change key right)
  EQ -> case change (Just v) of
    Just now -> Node n k now left right
    Nothing  -> append left right

-- The entry with the least key, and the map without it.
minView :: Map k v -> Maybe ((k, v), Map k v)
minView m = case lookupMin m of
  Nothing    -> Nothing
  Just least -> Just (least, deleteMin m)

minViewWithKey, maxViewWithKey :: Map k v -> Maybe ((k, v), Map k v)
minViewWithKey m = minView m
maxViewWithKey m = case lookupMax m of
  Nothing       -> Nothing
  Just greatest -> Just (greatest, deleteMax m)

-- As in Haskell, and unlike `minView`, this gives the value without its key.
maxView :: Map k v -> Maybe (v, Map k v)
maxView m = (\((_, v), rest) -> (v, rest)) $^ maxViewWithKey m

deleteMin, deleteMax :: Map k v -> Map k v
deleteMin Tip                     = Tip
deleteMin (Node _ _ _ Tip right)  = right
deleteMin (Node n k v left right) = replaceLeft n k v left right (deleteMin left)
deleteMax Tip                     = Tip
deleteMax (Node _ _ _ left Tip)   = left
deleteMax (Node n k v left right) = replaceRight n k v left right (deleteMax right)

-- Combining ---------------------------------------------------------------------------------------

-- On a shared key, the value of the first map wins.
union :: Map k v -> Map k v -> Map k v \\ Ord k
union a b = unionWith const a b

unionWith :: (v -> v -> v) -> Map k v -> Map k v -> Map k v \\ Ord k
unionWith _ Tip b   = b
unionWith _ a   Tip = a
unionWith combine (Node _ k v left right) b = case splitLookup k b of
  (below, found, above) ->
    link k (maybe v (combine v) found) (unionWith combine left below)
      (unionWith combine right above)

unions :: [Map k v] -> Map k v \\ Ord k
unions maps = unionsWith const maps

unionsWith :: (v -> v -> v) -> [Map k v] -> Map k v \\ Ord k
unionsWith combine maps = Prelude.foldl' (unionWith combine) Tip maps

intersectionWith :: (v -> w -> x) -> Map k v -> Map k w -> Map k x \\ Ord k
intersectionWith _ Tip _   = Tip
intersectionWith _ _   Tip = Tip
intersectionWith combine (Node _ k v left right) b = case splitLookup k b of
  (below, found, above) ->
    let rejoin = maybe append (\w -> link k (combine v w)) found
    in rejoin (intersectionWith combine left below) (intersectionWith combine right above)

-- The entries of the first map whose keys are, or are not, in the second.
intersection, difference :: Map k v -> Map k w -> Map k v \\ Ord k
intersection a b = selectBy isJust a b
difference a b   = selectBy isNothing a b

restrictKeys, withoutKeys :: Map k v -> Set k -> Map k v \\ Ord k
restrictKeys m (Set wanted)  = intersection m wanted
withoutKeys m (Set unwanted) = difference m unwanted

-- The entries below a key, and those above it.
split :: k -> Map k v -> (Map k v, Map k v) \\ Ord k
split key m = case splitLookup key m of (below, _, above) -> (below, above)

-- The entries below a key, the value at it, and the entries above it.
splitLookup :: k -> Map k v -> (Map k v, Maybe v, Map k v) \\ Ord k
splitLookup _ Tip = (Tip, Nothing, Tip)
splitLookup key (Node _ k v left right) = case order key k of
  LT -> case splitLookup key left of (below, found, above) -> (below, found, link k v above right)
  GT -> case splitLookup key right of (below, found, above) -> (link k v left below, found, above)
  EQ -> (left, Just v, right)

-- Every entry, in the order of the keys -----------------------------------------------------------

toList :: Map k v -> [(k, v)]
toList m = foldrWithKey (\k v rest -> (k, v) : rest) [] m

toAscList, assocs, toDescList :: Map k v -> [(k, v)]
toAscList m  = toList m
assocs m     = toList m
toDescList m = foldlWithKey (\rest k v -> (k, v) : rest) [] m

keysSet :: Map k v -> Set k
keysSet m = Set $! map (const ()) m

keys :: Map k v -> [k]
keys m = foldrWithKey (\k _ rest -> k : rest) [] m

elems :: Map k v -> [v]
elems m = foldrWithKey (\_ v rest -> v : rest) [] m

foldrWithKey :: (k -> v -> a -> a) -> a -> Map k v -> a
foldrWithKey _ z Tip                     = z
foldrWithKey f z (Node _ k v left right) = foldrWithKey f (f k v (foldrWithKey f z right)) left

foldlWithKey :: (a -> k -> v -> a) -> a -> Map k v -> a
foldlWithKey _ z Tip                     = z
foldlWithKey f z (Node _ k v left right) = foldlWithKey f (f (foldlWithKey f z left) k v) right

foldr :: (v -> a -> a) -> a -> Map k v -> a
foldr f z m = foldrWithKey (\_ v rest -> f v rest) z m

foldl, foldl' :: (a -> v -> a) -> a -> Map k v -> a
foldl f z m  = foldlWithKey (\done _ v -> f done v) z m
foldl' f z m = Prelude.foldl' f z (elems m)

-- Where two keys become one, the value of the greater is kept, or is the first argument of `combine`.
mapKeys :: (k -> l) -> Map k v -> Map l v \\ Ord l
mapKeys f m = fromList [(f k, v) | (k, v) <- toList m]

mapKeysWith :: (v -> v -> v) -> (k -> l) -> Map k v -> Map l v \\ Ord l
mapKeysWith combine f m = fromListWith combine [(f k, v) | (k, v) <- toList m]

map :: (v -> w) -> Map k v -> Map k w
map f m = mapWithKey (const f) m

mapWithKey :: (k -> v -> w) -> Map k v -> Map k w
mapWithKey _ Tip                     = Tip
mapWithKey f (Node _ k v left right) = node k (f k v) (mapWithKey f left) (mapWithKey f right)

filter :: (v -> Bool) -> Map k v -> Map k v
filter p m = filterWithKey (const p) m

filterWithKey :: (k -> v -> Bool) -> Map k v -> Map k v
filterWithKey _ Tip = Tip
filterWithKey p (Node _ k v left right) =
  (if p k v then link k v else append) (filterWithKey p left) (filterWithKey p right)

-- The entries that pass a test, and those that do not.
partition :: (v -> Bool) -> Map k v -> (Map k v, Map k v)
partition p m = partitionWithKey (const p) m

partitionWithKey :: (k -> v -> Bool) -> Map k v -> (Map k v, Map k v)
partitionWithKey _ Tip = (Tip, Tip)
partitionWithKey p (Node _ k v left right) =
  case (partitionWithKey p left, partitionWithKey p right) of
    ((yesLeft, noLeft), (yesRight, noRight))
      | p k v     -> (link k v yesLeft yesRight, append noLeft noRight)
      | otherwise -> (append yesLeft yesRight, link k v noLeft noRight)

instance eqMap :: Eq (Map k v) \\ Eq k, Eq v where
  a == b = size a == size b && toList a == toList b
  a /= b = not (a == b)

instance ordMap :: Ord (Map k v) \\ Ord k, Ord v = ordOn eqMap toList

instance showMap :: Show (Map k v) \\ Show k, Show v where
  show m = "fromList " ++ show (toList m)

instance functorMap :: Functor (Map k) where
  f $^ m = map f m

-- For a program that has a `keysSet` but does not import Data.Set.

instance eqKeys :: Eq (Set k) \\ Eq k where
  Set a == Set b = a == b
  Set a /= Set b = a /= b

instance showKeys :: Show (Set k) \\ Show k where
  show (Set m) = "fromList [" ++ intercalate "," [show k | k <- keys m] ++ "]"

private

-- A node records how many keys it holds.
data Map k v = Tip | Node Int k v (Map k v) (Map k v)

-- See `ThreeWayOrd` in Prelude.Extra.
extern primOwnCompare :: Maybe (a -> a -> Ordering) \\ Ord a

-- Whether the program has an instance of `Ord` that is written by hand, or may have NaN in a key.
extern primHasIrregularOrder :: Bool

-- Keys are the same if neither is less. `compare` asks `==` instead, which may disagree in an instance that is
-- written by hand or on NaN, and then it answers `GT` both ways round.
order :: k -> k -> Ordering \\ Ord k
order a b = case primOwnCompare of
  Just own
    | primHasIrregularOrder -> case own a b of
        GT    -> if a > b then GT else EQ
        other -> other
    | otherwise -> own a b
  Nothing -> if a < b then LT else if a > b then GT else EQ

-- A map that `fromList` is making. While the keys ascend, it is a stack of entries, greatest first, each with a
-- perfect tree of the keys just below it. Trees of one size are joined, as digits carry in a binary counter.
data Builder k v = Start | Built (Map k v) | Ascending (Map k v) k v (Builder k v)

addAll :: [(k, v)] -> Builder k v \\ Ord k
addAll pairs = Prelude.foldl' (\builder (key, value) -> add key value builder) Start pairs

add :: k -> v -> Builder k v -> Builder k v \\ Ord k
add key value builder = case builder of
  Start                                     -> Ascending Tip key value builder
  Ascending _ greatest _ _ | key > greatest -> carry Tip key value builder
  _                                         -> Built $! insert key value (finish Tip builder)

carry :: Map k v -> k -> v -> Builder k v -> Builder k v
carry tree key value builder = seq tree $ case builder of
  Ascending left k v below | size left == size tree -> carry (node k v left tree) key value below
  _ -> Ascending tree key value builder

-- The map of all that was added. `right` gathers the entries that have been taken off the stack.
finish :: Map k v -> Builder k v -> Map k v
finish right Start                      = right
finish _     (Built m)                  = m
finish right (Ascending left k v below) = finish (link k v left right) below

-- While `fromListWith` is at work, its tree maps each key to a slot that holds the entry. So a key that comes again
-- changes no node, and a text needs no search either: see `runtime/tally.ts`.
Tally :: * -> * -> *
data Tally k v

extern primNewTally     :: () -> Tally k v
extern primSlotOf       :: Tally k v -> k -> Int
extern primRememberSlot :: Tally k v -> Int -> k -> Int
extern primReadSlot     :: Tally k v -> Int -> (k, v)
extern primWriteSlot    :: Tally k v -> Int -> (k, v) -> Int

slotFor :: Tally k v -> k -> Map k Int -> Int \\ Ord k
slotFor _ _ Tip = 0
slotFor tally key slots = case seq key (primSlotOf tally key) of
  -1   -> primRememberSlot tally (findWithDefault (size slots) key slots) key
  slot -> slot

filledFrom :: Tally k v -> Map k Int -> Map k v
filledFrom _ Tip = Tip
filledFrom tally (Node n _ slot left right) = case primReadSlot tally slot of
  (k, v) -> (Node n k v $! filledFrom tally left) $! filledFrom tally right

node :: k -> v -> Map k v -> Map k v -> Map k v
node k v left right = let n = size left + size right + 1 in seq n (Node n k v left right)

outweighs, doubles :: Map k v -> Map k v -> Bool
outweighs a b = size a + 1 > 3 * (size b + 1)
doubles a b   = size a + 1 >= 2 * (size b + 1)

-- `node`, for subtrees that are out of balance by one key at most.
balance :: k -> v -> Map k v -> Map k v -> Map k v
balance k v left right = balanceWeights (size left + 1) (size right + 1) k v left right

-- The parts of a node, with a new subtree on one side. The size of the other side follows from the old sizes,
-- so it is not fetched from memory.
replaceLeft, replaceRight :: Int -> k -> v -> Map k v -> Map k v -> Map k v -> Map k v
replaceLeft n k v left right now = balanceWeights (size now + 1) (n - size left) k v now right
replaceRight n k v left right now =
  seq now (balanceWeights (n - size right) (size now + 1) k v left now)

-- The weight of a tree is one more than its size.
balanceWeights :: Int -> Int -> k -> v -> Map k v -> Map k v -> Map k v
balanceWeights l r k v left right
  | l > 3 * r = rotateRight k v left right
  | r > 3 * l = rotateLeft k v left right
  | otherwise = Node (l + r - 1) k v left right

-- Each rotates once if the heavy side's outer subtree is large enough, and twice otherwise.
rotateLeft, rotateRight :: k -> v -> Map k v -> Map k v -> Map k v
rotateLeft k v left Tip = node k v left Tip
rotateLeft k v left (Node _ rk rv inner outer) = case inner of
  Node _ ik iv a b | inner `doubles` outer -> node ik iv (node k v left a) (node rk rv b outer)
  _                                        -> node rk rv (node k v left inner) outer
rotateRight k v Tip right = node k v Tip right
rotateRight k v (Node _ lk lv outer inner) right = case inner of
  Node _ ik iv a b | inner `doubles` outer -> node ik iv (node lk lv outer a) (node k v b right)
  _                                        -> node lk lv outer (node k v inner right)

-- `node`, for subtrees of any sizes.
link :: k -> v -> Map k v -> Map k v -> Map k v
link k v left right
  | right `outweighs` left, Node _ rk rv a b <- right = balance rk rv (link k v left a) b
  | left `outweighs` right, Node _ lk lv a b <- left  = balance lk lv a (link k v b right)
  | otherwise                                         = node k v left right

-- Every key of the first map is below every key of the second.
append :: Map k v -> Map k v -> Map k v
append left right = case minView right of
  Nothing             -> left
  Just ((k, v), rest) -> link k v left rest

-- Keeps each entry of the first map by what the second has at its key.
selectBy :: (Maybe w -> Bool) -> Map k v -> Map k w -> Map k v \\ Ord k
selectBy _      Tip _   = Tip
selectBy wanted a   Tip = if wanted Nothing then a else Tip
selectBy wanted (Node _ k v left right) b = case splitLookup k b of
  (below, found, above) ->
    let rejoin = if wanted found then link k v else append
    in rejoin (selectBy wanted left below) (selectBy wanted right above)

-- The test holds for every key up to some point, or for every key from some point on.
lastWhere, firstWhere :: (k -> Bool) -> Map k v -> Maybe (k, v)
lastWhere _ Tip = Nothing
lastWhere p (Node _ k v left right) =
  if p k then lastWhere p right <|> Just (k, v) else lastWhere p left
firstWhere _ Tip = Nothing
firstWhere p (Node _ k v left right) =
  if p k then firstWhere p left <|> Just (k, v) else firstWhere p right
