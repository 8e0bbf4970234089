-- What a lazy language needs on top of timberc's Prelude. Every module imports this one too, but
-- its names and instances are weak: each yields silently to one that a program defines or imports.
module Prelude.Extra where

-- Evaluation and failure --------------------------------------------------------------------------

-- Stops the program with a message.
extern error :: String -> a

-- Stops the program if its value is ever needed.
extern undefined :: a

-- Evaluates its first argument to the outermost constructor, then gives its second.
extern seq :: a -> b -> b

-- Application that evaluates the argument first.
($!) :: (a -> b) -> a -> b
f $! x = seq x (f x)

-- Maybe and Either --------------------------------------------------------------------------------

-- Applies a function to the value in a `Just`, or gives a default for `Nothing`.
maybe :: b -> (a -> b) -> Maybe a -> b
maybe none _ Nothing  = none
maybe _    f (Just x) = f x

-- The value in a `Just`, or a default for `Nothing`.
fromMaybe :: a -> Maybe a -> a
fromMaybe none Nothing  = none
fromMaybe _    (Just x) = x

-- Applies the first function to a `Left`, or the second to a `Right`.
either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left a)  = f a
either _ g (Right b) = g b

-- Sequences ---------------------------------------------------------------------------------------

-- `[a ..]` and `[a, b ..]`. They end where the type does, or else where Int does. Integer has no end.
enumFrom :: a -> [a] \\ Enum a
enumFrom from | Just own <- primOwnSequence = own from Nothing Nothing
enumFrom from = case primOwnToEnum of
    Just own | isJust (own first) -> whileDefined own first 1
    _                             -> map toEnum (fromToInt first 1 2147483647)
  where first = fromEnum from

enumFromThen :: a -> a -> [a] \\ Enum a
enumFromThen from next | Just own <- primOwnSequence = own from (Just next) Nothing
enumFromThen from next = case primOwnToEnum of
    Just own | isJust (own first) -> whileDefined own first (second - first)
    _                             -> map toEnum [first, second .. end]
  where first  = fromEnum from
        second = fromEnum next
        end    = if second > first then 2147483647 else -2147483647 - 1

-- Sorting -----------------------------------------------------------------------------------------

-- The result of a comparison: less, equal or greater.
data Ordering = LT | EQ | GT

instance eqOrdering :: Eq Ordering where
  LT == LT = True
  EQ == EQ = True
  GT == GT = True
  _  == _  = False
  a /= b = not (a == b)

instance showOrdering :: Show Ordering where
  show LT = "LT"
  show EQ = "EQ"
  show GT = "GT"

-- Whether the first value is less than, equal to or greater than the second.
compare :: a -> a -> Ordering \\ Ord a
compare a b = case primOwnCompare of
  Just own -> own a b
  Nothing  -> if a < b then LT else if a == b then EQ else GT

-- Compares two values by a key, as in `sortBy (comparing snd)`.
comparing :: (a -> b) -> a -> a -> Ordering \\ Ord b
comparing key a b = compare (key a) (key b)

-- The elements in rising order. Equal ones stay in the order that they had.
sort :: [a] -> [a] \\ Ord a
sort xs = sortBy (\a b -> if a <= b then LT else GT) xs

-- A stable sort. In lazy mode the least element takes linear time, and each next one logarithmic.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order list = seq (length list) (ranking $! primTournament list)
  where ranking games = case primNextPlayers games of
          [] -> []
          x : others -> case others of
            []    -> x : ranking games
            y : _ -> ranking $! primDecide games (isGT (order x y))

-- Eq ----------------------------------------------------------------------------------------------

instance eqMaybe :: Eq (Maybe a) \\ Eq a where
  Nothing == Nothing = True
  Just a  == Just b  = a == b
  _       == _       = False
  a /= b = not (a == b)

instance eqTuple3 :: Eq (a, b, c) \\ Eq a, Eq b, Eq c where
  (a, b, c) == (x, y, z) = a == x && b == y && c == z
  p /= q                 = not (p == q)

instance eqTuple4 :: Eq (a, b, c, d) \\ Eq a, Eq b, Eq c, Eq d where
  (a, b, c, d) == (w, x, y, z) = a == w && b == x && c == y && d == z
  p /= q                       = not (p == q)

instance eqTuple5 :: Eq (a, b, c, d, e) \\ Eq a, Eq b, Eq c, Eq d, Eq e where
  (a, b, c, d, e) == (v, w, x, y, z) = a == v && b == w && c == x && d == y && e == z
  p /= q                             = not (p == q)

instance eqTuple6 :: Eq (a, b, c, d, e, f) \\ Eq a, Eq b, Eq c, Eq d, Eq e, Eq f where
  (a, b, c, d, e, f) == (u, v, w, x, y, z) =
    a == u && b == v && c == w && d == x && e == y && f == z
  p /= q = not (p == q)

instance eqTuple7 :: Eq (a, b, c, d, e, f, g) \\ Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g where
  (a, b, c, d, e, f, g) == (t, u, v, w, x, y, z) =
    a == t && b == u && c == v && d == w && e == x && f == y && g == z
  p /= q = not (p == q)

-- Ord: constructor order, then the parts from left to right ---------------------------------------

-- The instance that goes with an equality and a "less than".
ordFrom :: Eq a -> (a -> a -> Bool) -> Ord a
ordFrom eq less = struct
  a == b = eq.(==) a b
  a /= b = eq.(/=) a b
  a < b  = less a b
  a <= b = not (less b a)
  a > b  = less b a
  a >= b = not (less a b)

-- The instance that goes with an equality, and orders values as their keys are ordered.
ordOn :: Eq a -> (a -> b) -> Ord a \\ Ord b
ordOn eq key = threeWay eq (\a b -> key a < key b) (comparing key)

instance ordBool :: Ord Bool = ordFrom eqBool (\a b -> not a && b)

instance ordList :: Ord [a] \\ Ord a = threeWay eqList (\xs ys -> isLT (order xs ys)) order
  where order :: [a] -> [a] -> Ordering \\ Ord a
        order xs [] = if null xs then EQ else GT
        order [] _  = LT
        order (x : xs) (y : ys) = case compare x y of
          EQ      -> order xs ys
          unequal -> unequal

instance ordMaybe :: Ord (Maybe a) \\ Ord a = threeWay eqMaybe less order
  where less :: Maybe a -> Maybe a -> Bool \\ Ord a
        less _        Nothing  = False
        less Nothing  _        = True
        less (Just a) (Just b) = a < b
        order :: Maybe a -> Maybe a -> Ordering \\ Ord a
        order a        Nothing  = if isJust a then GT else EQ
        order Nothing  _        = LT
        order (Just a) (Just b) = compare a b

instance ordEither :: Ord (Either a b) \\ Ord a, Ord b = threeWay eqEither less order
  where less :: Either a b -> Either a b -> Bool \\ Ord a, Ord b
        less (Left a)  (Left b)  = a < b
        less (Right a) (Right b) = a < b
        less a         _         = isLeft a
        order :: Either a b -> Either a b -> Ordering \\ Ord a, Ord b
        order (Left a)  (Left b)  = compare a b
        order (Right a) (Right b) = compare a b
        order a         _         = if isLeft a then LT else GT

instance ordPair :: Ord (a, b) \\ Ord a, Ord b = threeWay eqPair less order
  where less :: (a, b) -> (a, b) -> Bool \\ Ord a, Ord b
        less (a, b) (y, z) = case compare a y of
          EQ      -> b < z
          unequal -> isLT unequal
        order :: (a, b) -> (a, b) -> Ordering \\ Ord a, Ord b
        order (a, b) (y, z) = case compare a y of
          EQ      -> compare b z
          unequal -> unequal

instance ordTuple3 :: Ord (a, b, c) \\ Ord a, Ord b, Ord c =
  ordOn eqTuple3 (\(a, b, c) -> (a, (b, c)))

instance ordTuple4 :: Ord (a, b, c, d) \\ Ord a, Ord b, Ord c, Ord d =
  ordOn eqTuple4 (\(a, b, c, d) -> (a, (b, c, d)))

instance ordTuple5 :: Ord (a, b, c, d, e) \\ Ord a, Ord b, Ord c, Ord d, Ord e =
  ordOn eqTuple5 (\(a, b, c, d, e) -> (a, (b, c, d, e)))

instance ordTuple6 :: Ord (a, b, c, d, e, f) \\ Ord a, Ord b, Ord c, Ord d, Ord e, Ord f =
  ordOn eqTuple6 (\(a, b, c, d, e, f) -> (a, (b, c, d, e, f)))

instance ordTuple7 :: Ord (a, b, c, d, e, f, g)
  \\ Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g =
  ordOn eqTuple7 (\(a, b, c, d, e, f, g) -> (a, (b, c, d, e, f, g)))

-- Show --------------------------------------------------------------------------------------------

instance showEither :: Show (Either a b) \\ Show a, Show b where
  show (Left a)  = "Left (" ++ show a ++ ")"
  show (Right b) = "Right (" ++ show b ++ ")"

instance showTuple3 :: Show (a, b, c) \\ Show a, Show b, Show c where
  show (a, b, c) = '(' : intercalate "," [show a, show b, show c] ++ ")"

instance showTuple4 :: Show (a, b, c, d) \\ Show a, Show b, Show c, Show d where
  show (a, b, c, d) = '(' : intercalate "," [show a, show b, show c, show d] ++ ")"

instance showTuple5 :: Show (a, b, c, d, e) \\ Show a, Show b, Show c, Show d, Show e where
  show (a, b, c, d, e) = '(' : intercalate "," [show a, show b, show c, show d, show e] ++ ")"

instance showTuple6 :: Show (a, b, c, d, e, f)
    \\ Show a, Show b, Show c, Show d, Show e, Show f where
  show (a, b, c, d, e, f) =
    '(' : intercalate "," [show a, show b, show c, show d, show e, show f] ++ ")"

instance showTuple7 :: Show (a, b, c, d, e, f, g)
    \\ Show a, Show b, Show c, Show d, Show e, Show f, Show g where
  show (a, b, c, d, e, f, g) =
    '(' : intercalate "," [show a, show b, show c, show d, show e, show f, show g] ++ ")"

-- Types as values ---------------------------------------------------------------------------------

Type :: *
Any  :: *

-- The compiler supplies an instance for every type without variables.
typeclass Typed a where
  typeOf :: a -> Type

-- Packs a value with its type, which a pattern `(p :: T)` can test.
toAny :: a -> Any \\ Typed a
toAny x = Holding (typeOf x) x

instance eqType :: Eq Type where
  a == b = sameType a b
  a /= b = not (sameType a b)

instance showType :: Show Type where
  show t = typeText 0 t

-- Monads ------------------------------------------------------------------------------------------

instance functorList :: Functor [] where
  ($^) = map

instance applicativeList :: Applicative [] where
  Functor {..} = functorList
  fs $* xs     = [f x | f <- fs, x <- xs]
  pure x       = [x]

instance monadList :: Monad [] where
  xs >>= f = concatMap f xs
  return x = [x]

instance functorEither :: Functor (Either e) where
  _ $^ Left e  = Left e
  f $^ Right x = Right (f x)

instance applicativeEither :: Applicative (Either e) where
  f $^ m = functorEither.($^) f m
  Left e  $* _ = Left e
  Right f $* m = f $^ m
  pure x = Right x

instance monadEither :: Monad (Either e) where
  Left e  >>= _ = Left e
  Right x >>= f = f x
  return x = Right x

-- Abilities ---------------------------------------------------------------------------------------

-- `Eff e a` computes an `a`, and may use the abilities in the row `e`.
Eff :: _ -> * -> *

-- The result of a computation whose abilities have all been handled.
extern runEff :: Eff {} a -> a

instance monadEff :: Monad (Eff e) where
  (>>=)  = primEffBind
  return = primEffReturn

instance functorEff :: Functor (Eff e) where
  f $^ m = m >>= \x -> return (f x)

instance applicativeEff :: Applicative (Eff e) where
  f $^ m  = functorEff.($^) f m
  mf $* m = mf >>= \f -> f $^ m
  pure x  = return x

private

-- The runtime builds and runs these values.
data Eff e a

extern primEffReturn :: a -> Eff e a
extern primEffBind   :: Eff e a -> (a -> Eff e b) -> Eff e b

-- An instance that tells "less", "equal" and "greater" apart in one walk. To ask `<` and then `==` at
-- each level of a nested value would take quadratic time.
struct ThreeWayOrd a < Ord a where
  ownCompare :: a -> a -> Ordering

extern primOwnCompare :: Maybe (a -> a -> Ordering) \\ Ord a

-- It takes "less than" as well, because that needs to ask only `<` of the last part.
threeWay :: Eq a -> (a -> a -> Bool) -> (a -> a -> Ordering) -> Ord a
threeWay eq less order = struct
  a == b     = eq.(==) a b
  a /= b     = eq.(/=) a b
  a < b      = less a b
  a <= b     = not (less b a)
  a > b      = less b a
  a >= b     = not (less a b)
  ownCompare = order

isLT, isGT :: Ordering -> Bool
isLT LT = True
isLT _  = False
isGT GT = True
isGT _  = False

-- The runtime keeps the state of a sort, and changes it in place: see `runtime/tournament.ts`.
Tournament :: * -> *
data Tournament a

extern primTournament  :: [a] -> Tournament a
extern primNextPlayers :: Tournament a -> [a]
extern primDecide      :: Tournament a -> Bool -> Tournament a

-- See `BoundedEnum` in the Prelude.
extern primOwnToEnum :: Maybe (Int -> Maybe a) \\ Enum a

-- See `Unbounded` in Prelude.Numbers.
extern primOwnSequence :: Maybe (a -> Maybe a -> Maybe a -> [a]) \\ Enum a

whileDefined :: (Int -> Maybe a) -> Int -> Int -> [a]
whileDefined valueAt n step = case valueAt n of
  Just x  -> x : whileDefined valueAt (n + step) step
  Nothing -> []

-- For the code that the compiler writes to show a value by its structure. Each of these puts its
-- text in front of a given rest.

-- See `WritingShow` in the Prelude.
extern primOwnWrite :: Maybe (Bool -> a -> String -> String) \\ Show a

-- A constructor's argument. Other instances get parentheses unless the text reads as one word or bracket.
writeArgument :: a -> String -> String \\ Show a
writeArgument x rest = case primOwnWrite of
    Just own -> own True x rest
    Nothing  -> let text = show x in if isLoose text then '(' : text ++ ')' : rest else text ++ rest
  where
    isLoose []       = False
    isLoose (c : cs) = c == '-' || not (elem c "([{\"") && elem ' ' cs

writeTime :: Time -> String -> String
writeTime t rest
  | t == infinity     = "infinity" ++ rest
  | microsecOf t == 0 = "sec " ++ show (secOf t) ++ rest
  | otherwise         = "sec " ++ show (secOf t) ++ " + microsec " ++ show (microsecOf t) ++ rest

-- A type constructor's full name, its plain name and its arguments.
data Type = Applied String String [Type]

data Any = Holding Type a

-- Patterns and instances of `Typed` compile to calls of `typed`, `sameType`, `dropEnd` and `takeEnd`.
typed :: String -> String -> [Type] -> Typed a
typed full name args = Typed {typeOf = \_ -> Applied full name args}

sameType :: Type -> Type -> Bool
sameType (Applied a _ as) (Applied b _ bs) = a == b && and (zipWith sameType as bs)

-- A type stands alone (0), left of an arrow (1) or as an argument (2).
typeText :: Int -> Type -> String
typeText place (Applied _ name args) = case (name, args) of
    (_, [])                      -> name
    ("[]", [Applied "Char" _ _]) -> "String"
    ("[]", [element])            -> "[" ++ typeText 0 element ++ "]"
    ("->", [from, to])           -> above 0 (typeText 1 from ++ " -> " ++ typeText 0 to)
    ('{' : _, _)                 -> "{" ++ intercalate ", " (map (typeText 0) args) ++ "}"
    ('(' : _, _)                 -> "(" ++ intercalate ", " (map (typeText 0) args) ++ ")"
    _                            -> above 1 (unwords (name : map (typeText 2) args))
  where above :: Int -> String -> String
        above limit text = if place > limit then "(" ++ text ++ ")" else text

dropEnd, takeEnd :: Int -> [a] -> [a]
dropEnd n xs = zipWith const xs (drop n xs)
takeEnd n xs = behind (drop n xs) xs
  where behind (_ : ahead) (_ : ys) = behind ahead ys
        behind _           ys       = ys

-- What follows a text at the front of a string, if it is there.
afterText :: String -> String -> [String]
afterText []       rest              = [rest]
afterText (c : cs) (d : ds) | c == d = afterText cs ds
afterText _        _                 = []

-- How a reactive program starts, given the command that makes its world and a `root` of either type.

startClass :: Cmd s w -> (w -> Class Action) -> Cmd s ()
startClass world root = do
  w <- world
  start = new root w
  start
  result ()

startProcedure :: Cmd s w -> (w -> Cmd s ()) -> Cmd s ()
startProcedure world root = do
  w <- world
  root w

-- A program that does not import POSIX has no way to look into its world.
noWorld :: Cmd s ()
noWorld = do
  result ()
