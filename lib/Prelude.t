-- The names and instances that every Timber program may rely on, exactly as timberc has them.
-- What a lazy language needs on top of these is in Prelude.Extra.
--
-- Everything here runs in both evaluation modes. So a `where` binding never holds a value that only
-- some branch may compute, and an accumulator is forced with `primSeq` so that no work piles up.
module Prelude where

-- Text is a list of characters.
type String = [Char]

-- A value that may be missing: `Nothing`, or `Just` the value.
data Maybe a = Nothing | Just a

-- Primitives --------------------------------------------------------------------------------------

-- "And" and "or". The right side is evaluated only if it is needed.
extern (&&), (||) :: Bool -> Bool -> Bool

extern primIntPlus, primIntMinus, primIntTimes, primIntDiv, primIntMod  :: Int -> Int -> Int
extern primIntEQ, primIntNE, primIntLT, primIntLE, primIntGT, primIntGE :: Int -> Int -> Bool
extern primIntNeg     :: Int -> Int
extern primIntToFloat :: Int -> Float
extern primIntToChar  :: Int -> Char
extern primCharToInt  :: Char -> Int
extern primShowInt    :: Int -> String

extern primFloatPlus, primFloatMinus, primFloatTimes, primFloatDiv :: Float -> Float -> Float
extern primFloatEQ, primFloatNE, primFloatLT, primFloatLE, primFloatGT, primFloatGE
  :: Float -> Float -> Bool
extern primFloatNeg   :: Float -> Float
extern primFloatToInt :: Float -> Int
extern primShowFloat  :: Float -> String

extern primTimePlus, primTimeMinus, primTimeMin :: Time -> Time -> Time
extern primTimeEQ, primTimeNE, primTimeLT, primTimeLE, primTimeGT, primTimeGE
  :: Time -> Time -> Bool

-- A length of time, in the unit that the name says.
extern sec, millisec, microsec, nanosec :: Int -> Time

-- The whole seconds of a time, and the microseconds that are left over.
extern secOf, microsecOf :: Time -> Int

-- Longer than any other time.
extern infinity :: Time

extern primIntToBITS8 :: Int -> BITS8
extern primBITS8ToInt :: BITS8 -> Int
extern primNOT8       :: BITS8 -> BITS8
extern primAND8, primOR8, primEXOR8 :: BITS8 -> BITS8 -> BITS8
extern primSHIFTL8, primSHIFTR8, primSHIFTRA8, primSET8, primCLR8 :: BITS8 -> Int -> BITS8
extern primTST8 :: BITS8 -> Int -> Bool

extern primIntToBITS16 :: Int -> BITS16
extern primBITS16ToInt :: BITS16 -> Int
extern primNOT16       :: BITS16 -> BITS16
extern primAND16, primOR16, primEXOR16 :: BITS16 -> BITS16 -> BITS16
extern primSHIFTL16, primSHIFTR16, primSHIFTRA16, primSET16, primCLR16 :: BITS16 -> Int -> BITS16
extern primTST16 :: BITS16 -> Int -> Bool

extern primIntToBITS32 :: Int -> BITS32
extern primBITS32ToInt :: BITS32 -> Int
extern primNOT32       :: BITS32 -> BITS32
extern primAND32, primOR32, primEXOR32 :: BITS32 -> BITS32 -> BITS32
extern primSHIFTL32, primSHIFTR32, primSHIFTRA32, primSET32, primCLR32 :: BITS32 -> Int -> BITS32
extern primTST32 :: BITS32 -> Int -> Bool

-- An array with the elements of a list.
extern array :: [a] -> Array a

-- An array of so many copies of one value.
extern uniarray :: Int -> a -> Array a

-- The number of elements in an array.
extern size :: Array a -> Int

-- The element at an index, counted from 0.
extern (!)             :: Array a -> Int -> a
extern primUpdateArray :: Array a -> Int -> a -> Array a

extern primPidEQ, primPidNE :: OID -> OID -> Bool

-- Cancels a message that has not started.
extern abort :: Msg -> Cmd s ()

-- Evaluates its first argument, then gives its second.
extern primSeq :: a -> b -> b

-- Stops the program with an error of that number.
extern raise     :: Int -> a
extern primError :: String -> a

-- A match failure, given the name of the function and the argument that it has no answer for.
extern primNoMatch :: String -> String -> a

-- Numbers -----------------------------------------------------------------------------------------

-- The types that a whole-number literal can have.
typeclass IntLiteral a where
  fromInt :: Int -> a

instance intInt :: IntLiteral Int where
  fromInt n = n

-- An instance that can take a number too wide for an Int.
struct WideLiteral a < IntLiteral a where
  ownFromInteger :: Integer -> a

instance intFloat :: IntLiteral Float = struct
  fromInt        = primIntToFloat
  ownFromInteger = primIntegerToFloat

default intInt < intFloat

-- The types that can be added, subtracted and multiplied.
typeclass Num a where
  -- Addition, subtraction and multiplication.
  (+), (-), (*) :: a -> a -> a
  -- The number with the opposite sign.
  negate        :: a -> a
  a - b    = a + negate b
  negate a = (a - a) - a

instance numInt :: Num Int where
  (+)    = primIntPlus
  (-)    = primIntMinus
  (*)    = primIntTimes
  negate = primIntNeg

instance numFloat :: Num Float where
  (+)    = primFloatPlus
  (-)    = primFloatMinus
  (*)    = primFloatTimes
  negate = primFloatNeg

instance numTime :: Num Time where
  (+)      = primTimePlus
  (-)      = primTimeMinus
  _ * _    = primNoMatch "*" "a Time"
  negate _ = sec 0

-- A number to a whole power. The sign of the exponent is ignored.
(^) :: a -> Int -> a \\ Num a, IntLiteral a
x ^ n
  | n == 2    = (x * x) * 1
  | n == 3    = x * ((x * x) * 1)
  | otherwise = bySquaring x n

-- The number without its sign.
abs :: a -> a \\ Num a, Ord a, IntLiteral a
abs x = if x < 0 then negate x else x

-- The Unicode code point of a character.
ord :: Char -> Int
ord = primCharToInt

-- The character with a Unicode code point.
chr :: Int -> Char
chr = primIntToChar

-- Equality ----------------------------------------------------------------------------------------

-- The types whose values can be tested for equality.
typeclass Eq a where
  -- "Is equal to" and "is not equal to".
  (==), (/=) :: a -> a -> Bool
  a == b = not (a /= b)
  a /= b = not (a == b)

instance eqInt :: Eq Int where
  (==) = primIntEQ
  (/=) = primIntNE

instance eqFloat :: Eq Float where
  (==) = primFloatEQ
  (/=) = primFloatNE

instance eqTime :: Eq Time where
  (==) = primTimeEQ
  (/=) = primTimeNE

instance eqOID :: Eq OID where
  (==) = primPidEQ
  (/=) = primPidNE

instance eqChar :: Eq Char where
  a == b = primIntEQ (ord a) (ord b)
  a /= b = primIntNE (ord a) (ord b)

instance eqUnit :: Eq () where
  _ == _ = True
  _ /= _ = False

instance eqBool :: Eq Bool where
  a == b = if a then b else not b
  a /= b = if a then not b else b

instance eqList :: Eq [a] \\ Eq a where
  xs == ys = same xs ys
    where same :: [a] -> [a] -> Bool \\ Eq a
          same []       []       = True
          same (a : as) (b : bs) = a == b && same as bs
          same _        _        = False
  xs /= ys = not (xs == ys)

instance eqPair :: Eq (a, b) \\ Eq a, Eq b where
  (a, b) == (x, y) = a == x && b == y
  (a, b) /= (x, y) = not (a == x && b == y)

instance eqEither :: Eq (Either a b) \\ Eq a, Eq b where
  Left a  == Left b  = a == b
  Right a == Right b = a == b
  _       == _       = False
  a /= b = not (a == b)

-- Order -------------------------------------------------------------------------------------------

-- The types whose values have an order.
typeclass Ord a < Eq a where
  -- Compares two values by their order.
  (<), (<=), (>), (>=) :: a -> a -> Bool
  a < b  = not (b <= a)
  a <= b = not (b < a)
  a > b  = b < a
  a >= b = b <= a

instance ordInt :: Ord Int where
  (==) = primIntEQ
  (/=) = primIntNE
  (<)  = primIntLT
  (<=) = primIntLE
  (>)  = primIntGT
  (>=) = primIntGE

instance ordFloat :: Ord Float where
  (==) = primFloatEQ
  (/=) = primFloatNE
  (<)  = primFloatLT
  (<=) = primFloatLE
  (>)  = primFloatGT
  (>=) = primFloatGE

instance ordTime :: Ord Time where
  (==) = primTimeEQ
  (/=) = primTimeNE
  (<)  = primTimeLT
  (<=) = primTimeLE
  (>)  = primTimeGT
  (>=) = primTimeGE

instance ordChar :: Ord Char where
  a == b = primIntEQ (ord a) (ord b)
  a /= b = primIntNE (ord a) (ord b)
  a < b  = primIntLT (ord a) (ord b)
  a <= b = primIntLE (ord a) (ord b)
  a > b  = primIntGT (ord a) (ord b)
  a >= b = primIntGE (ord a) (ord b)

instance ordUnit :: Ord () where
  _ == _ = True
  _ /= _ = False
  _ < _  = False
  _ <= _ = True
  _ > _  = False
  _ >= _ = True

-- The greater of two values, or the first on a tie.
max :: a -> a -> a \\ Ord a
max a b = if a >= b then a else b

-- The lesser of two values, or the first on a tie.
min :: a -> a -> a \\ Ord a
min a b = if a <= b then a else b

-- Text --------------------------------------------------------------------------------------------

-- The types whose values can be written as text.
typeclass Show a where
  -- A value as text.
  show :: a -> String

instance showInt :: Show Int where
  show = primShowInt

instance showFloat :: Show Float where
  show = primShowFloat

instance showBool :: Show Bool where
  show b = if b then "True" else "False"

instance showChar :: Show Char where
  show c = [c]

instance showString :: Show String where
  show s = '"' : s ++ "\""

instance showUnit :: Show () where
  show () = "()"

instance showList :: Show [a] \\ Show a = struct
  show [] = "[]"
  show (x : xs) = '[' : show x ++ rest xs
    where rest :: [a] -> String \\ Show a
          rest []       = "]"
          rest (y : ys) = ',' : show y ++ rest ys
  ownWrite _ xs rest = writeList writeAlone xs rest

instance showMaybe :: Show (Maybe a) \\ Show a = struct
  show Nothing  = "Nothing"
  show (Just x) = "Just (" ++ show x ++ ")"
  ownWrite _ Nothing rest = "Nothing" ++ rest
  ownWrite isArgument (Just x) rest =
    writeIf isArgument "(" ("Just (" ++ writeAlone x (')' : writeIf isArgument ")" rest))

instance showTuple :: Show (a, b) \\ Show a, Show b = struct
  show (a, b)            = '(' : show a ++ ',' : show b ++ ")"
  ownWrite _ (a, b) rest = '(' : writeAlone a (',' : writeAlone b (')' : rest))

-- The types whose values can be read from text.
typeclass Parse a where
  -- `Right` and the value that a text stands for, or `Left` and what is wrong.
  parse :: String -> Either String a

-- Spaces, an optional minus sign, any number of digits (none reads as 0), spaces. The digits are
-- gathered below zero, where Int reaches one further.
instance parseInt :: Parse Int where
  parse text = case dropWhile (== ' ') text of
      '-' : rest -> digits 1 0 rest
      rest       -> digits (-1) 0 rest
    where digits :: Int -> Int -> String -> Either String Int
          digits sign n (c : cs) | c >= '0' && c <= '9' =
            let next = 10 * n - (ord c - ord '0')
            in if n < -214748364 || next > 0 then tooWide else digits sign next cs
          digits sign n rest
            | any (/= ' ') rest           = Left "parseInt: no Parse"
            | sign < 0 && n < -2147483647 = tooWide
            | otherwise                   = Right (sign * n)
          tooWide :: Either String Int
          tooWide = Left "parseInt: out of range"

-- Enumerations ------------------------------------------------------------------------------------

-- The types whose values are numbered, and so can be listed as in `[a .. b]`.
typeclass Enum a where
  -- The number of a value.
  fromEnum :: a -> Int
  -- The value with a number.
  toEnum   :: Int -> a

instance enumInt :: Enum Int where
  fromEnum n = n
  toEnum n   = n

instance enumChar :: Enum Char = struct
  fromEnum    = primCharToInt
  toEnum      = primIntToChar
  ownToEnum n = if n >= 0 && n <= 0x10FFFF then Just (chr n) else Nothing

instance enumUnit :: Enum () = struct
  fromEnum _ = 0
  toEnum 0 = ()
  toEnum n = primNoMatch "toEnum" (show n)
  ownToEnum n = if n == 0 then Just () else Nothing

instance enumEither :: Enum (Either () a) \\ Enum a = struct
  fromEnum (Left _)  = 0
  fromEnum (Right x) = 1 + fromEnum x
  toEnum 0 = Left ()
  toEnum n = Right (toEnum (n - 1))
  ownToEnum 0 = Just (Left ())
  ownToEnum n = if n < 0 then Nothing else Right $^ tryToEnum (n - 1)

enumFromTo :: a -> a -> [a] \\ Enum a
enumFromTo from to = case primOwnSequence of
    Just own -> own from Nothing (Just to)
    Nothing -> let first = fromEnum from
                   final = fromEnum to
               in upTo first final (first > final)
  -- `n + 1` may wrap around, hence the flag. With only one `:`, a loop over the list has its body only once.
  where upTo :: Int -> Int -> Bool -> [a] \\ Enum a
        upTo n end isPast =
          primSeq n (primSeq end (if isPast then [] else toEnum n : upTo (n + 1) end (n == end)))

enumFromThenTo :: a -> a -> a -> [a] \\ Enum a
enumFromThenTo from next to = case primOwnSequence of
  Just own -> own from (Just next) (Just to)
  Nothing -> let first  = fromEnum from
                 second = fromEnum next
             in map toEnum (stepping (second > first) first (second - first) (fromEnum to))

-- From a first number, by a step, to a last one. A step that would wrap around ends the list.
fromToInt :: Int -> Int -> Int -> [Int]
fromToInt from step to = stepping (step > 0) from step to

-- Functors and monads -----------------------------------------------------------------------------

-- Containers and computations whose results a function can be applied to.
typeclass Functor m where
  -- Applies a function to each value inside. It is also called `fmap` and `<$>`.
  ($^) :: (a -> b) -> m a -> m b

-- Functors whose computations can be combined.
typeclass Applicative m < Functor m where
  ($*) :: m (a -> b) -> m a -> m b
  -- A computation that just gives the value.
  pure :: a -> m a

-- Computations in which a step may depend on the result of the one before.
typeclass Monad m where
  -- Runs a computation, and passes its result to the next step.
  (>>=)  :: m a -> (a -> m b) -> m b
  -- A computation that just gives the value. It does not leave a block early.
  return :: a -> m a

typeclass MPlus m where
  mempty  :: m a
  mappend :: m a -> m a -> m a

instance functorMaybe :: Functor Maybe where
  _ $^ Nothing = Nothing
  f $^ Just x  = Just (f x)

instance functorArray :: Functor Array where
  f $^ a = array [f (a ! i) | i <- [0 .. size a - 1]]

instance applicativeMaybe :: Applicative Maybe where
  f $^ m = functorMaybe.($^) f m
  Just f $* Just x = Just (f x)
  _      $* _      = Nothing
  pure x = Just x

instance monadMaybe :: Monad Maybe where
  Nothing >>= _ = Nothing
  Just x  >>= f = f x
  return x = Just x

instance mPlusMaybe :: MPlus Maybe where
  mempty = Nothing
  mappend Nothing other = other
  mappend found   _     = found

-- Runs one computation and then another, and drops the first result.
(>>) :: m a -> m b -> m b \\ Monad m
first >> second = first >>= \_ -> second

-- Runs a computation, and then the one that it gives.
join :: m (m a) -> m a \\ Monad m
join m = m >>= id

-- Runs the computations in order, and collects their results.
sequence :: [m a] -> m [a] \\ Monad m
sequence []       = return []
sequence (m : ms) = m >>= \x -> sequence ms >>= \xs -> return (x : xs)

-- Runs a computation for each element, and collects the results.
mapM :: (a -> m b) -> [a] -> m [b] \\ Monad m
mapM _ []       = return []
mapM f (x : xs) = f x >>= \y -> mapM f xs >>= \ys -> return (y : ys)

-- Functions, Booleans and pairs -------------------------------------------------------------------

-- Turns `True` into `False`, and `False` into `True`.
not :: Bool -> Bool
not b = if b then False else True

-- `True`, for the last guard.
otherwise :: Bool
otherwise = True

-- Gives its argument back.
id :: a -> a
id x = x

-- Gives its first argument, and ignores the second.
const :: a -> b -> a
const x _ = x

-- Application that binds loosely: `f $ g x` is `f (g x)`.
($) :: (a -> b) -> a -> b
f $ x = f x

-- Composition: `(f @ g) x` is `f (g x)`.
(@), (°) :: (b -> c) -> (a -> b) -> a -> c
f @ g = \x -> f (g x)
f ° g = \x -> f (g x)

-- The same function, with its two arguments swapped.
flip :: (a -> b -> c) -> b -> a -> c
flip f b a = f a b

-- Makes a function of a pair take two arguments.
curry :: ((a, b) -> c) -> a -> b -> c
curry f a b = f (a, b)

-- Makes a function of two arguments take a pair.
uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

-- The first part of a pair.
fst :: (a, b) -> a
fst (a, _) = a

-- The second part of a pair.
snd :: (a, b) -> b
snd (_, b) = b

-- Maybe and Either --------------------------------------------------------------------------------

-- Whether there is a value.
isJust :: Maybe a -> Bool
isJust (Just _) = True
isJust Nothing  = False

-- Whether the value is missing.
isNothing :: Maybe a -> Bool
isNothing m = not (isJust m)

-- The value in a `Just`. It fails on `Nothing`.
fromJust :: Maybe a -> a
fromJust (Just x) = x
fromJust Nothing  = primError "fromJust was given Nothing (error 2)"

-- Tests which of the two constructors a value has.
isLeft, isRight :: Either a b -> Bool
isLeft (Left _)  = True
isLeft (Right _) = False
isRight e = not (isLeft e)

-- The value in a `Left`. It fails on a `Right`.
fromLeft :: Either a b -> a
fromLeft (Left a)  = a
fromLeft (Right _) = primNoMatch "fromLeft" "Right _"

-- The value in a `Right`. It fails on a `Left`.
fromRight :: Either a b -> b
fromRight (Right b) = b
fromRight (Left _)  = primNoMatch "fromRight" "Left _"

-- Lists -------------------------------------------------------------------------------------------

-- The first element. It fails on an empty list.
head :: [a] -> a
head (x : _) = x
head []      = primNoMatch "head" "[]"

-- The last element. It fails on an empty list.
last :: [a] -> a
last [] = primNoMatch "last" "[]"
last (x : xs) = final x xs
  where final :: a -> [a] -> a
        final y []       = y
        final _ (y : ys) = final y ys

-- All but the first element. It fails on an empty list.
tail :: [a] -> [a]
tail (_ : xs) = xs
tail []       = primNoMatch "tail" "[]"

-- All but the last element. It fails on an empty list.
init :: [a] -> [a]
init [] = primNoMatch "init" "[]"
init (x : xs) = leading x xs
  where leading :: a -> [a] -> [a]
        leading _ []       = []
        leading y (z : zs) = y : leading z zs

-- The elements in the opposite order.
reverse :: [a] -> [a]
reverse xs = onto [] xs
  where onto :: [a] -> [a] -> [a]
        onto done []       = done
        onto done (y : ys) = onto (y : done) ys

-- The number of elements.
length :: [a] -> Int
length xs = count 0 xs
  where count :: Int -> [a] -> Int
        count n []       = n
        count n (_ : ys) = primSeq n (count (n + 1) ys)

-- Joins two lists, or two strings.
(++) :: [a] -> [a] -> [a]
[]       ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

-- Joins a list of lists into one.
concat :: [[a]] -> [a]
concat []         = []
concat (xs : xss) = xs ++ concat xss

-- Applies a function to each element.
map :: (a -> b) -> [a] -> [b]
map _ []       = []
map f (x : xs) = f x : map f xs

-- The elements that pass a test.
filter :: (a -> Bool) -> [a] -> [a]
filter _ []       = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs

-- The elements before the first that fails a test.
takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ []       = []
takeWhile p (x : xs) = if p x then x : takeWhile p xs else []

-- The list from the first element that fails a test.
dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile p (x : xs) | p x = dropWhile p xs
dropWhile _ xs             = xs

-- Whether every element passes a test.
all :: (a -> Bool) -> [a] -> Bool
all _ []       = True
all p (x : xs) = p x && all p xs

-- Whether some element passes a test.
any :: (a -> Bool) -> [a] -> Bool
any _ []       = False
any p (x : xs) = p x || any p xs

-- Combines the elements from the right: `foldr f z [a, b]` is `f a (f b z)`.
foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ z []       = z
foldr f z (x : xs) = f x (foldr f z xs)

-- Combines the elements from the left: `foldl f z [a, b]` is `f (f z a) b`.
foldl :: (a -> b -> a) -> a -> [b] -> a
foldl _ z []       = z
foldl f z (x : xs) = foldl f (f z x) xs

-- Pairs up the elements of two lists, as far as the shorter goes.
zip :: [a] -> [b] -> [(a, b)]
zip (a : as) (b : bs) = (a, b) : zip as bs
zip _        _        = []

-- Whether a value is in a list.
elem :: a -> [a] -> Bool \\ Eq a
elem _ []       = False
elem x (y : ys) = x == y || elem x ys

-- The value of the first pair with that key, if there is one.
lookup :: a -> [(a, b)] -> Maybe b \\ Eq a
lookup _   []                = Nothing
lookup key ((k, v) : others) = if key == k then Just v else lookup key others

-- A list of so many copies of one value.
replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

-- The first so many elements. A negative count is an error, unless the list is empty.
take :: Int -> [a] -> [a]
take 0 _  = []
take _ [] = []
take n (x : xs)
  | n > 0     = x : take (n - 1) xs
  | otherwise = primNoMatch "take" (show n)

-- All but the first so many elements. A negative count is an error, unless the list is empty.
drop :: Int -> [a] -> [a]
drop 0 xs = xs
drop _ [] = []
drop n xs | n > 0 && primRunLength xs > 0 =
  let run = min n (primRunLength xs) in drop (n - run) (primDropPacked run xs)
drop n (_ : xs)
  | n > 0     = drop (n - 1) xs
  | otherwise = primNoMatch "drop" (show n)

-- Objects and commands ----------------------------------------------------------------------------

-- Measures from one baseline to another, so its reading does not change within a message.
struct Timer where
  reset  :: Request ()
  sample :: Request Time

-- A stopwatch, which starts when it is created.
timer :: Class Timer
timer = class
  start := new primCreationBaseline
  reset = request
    start := <- primBaseline
  sample = request
    now <- primBaseline
    result now - start
  result Timer {..}

instance monadCmd :: Monad (Cmd s) where
  first >>= next = do
    x <- first
    result <- next x
  return x = do result x

-- Creates objects from left to right, so `new mapM f xs` makes a list of them.
instance monadClass :: Monad Class where
  first >>= next = class
    x = new first
    y = new next x
    result y
  return x = class result x

forallList :: (a -> Cmd s b) -> [a] -> Cmd s [b]
forallList body xs = forall x <- xs do result <- body x

forallSeq :: (a -> Cmd s b) -> a -> a -> Cmd s [b] \\ Enum a
forallSeq body from to = forallList body [from .. to]

forallSeq1 :: (a -> Cmd s b) -> a -> a -> a -> Cmd s [b] \\ Enum a
forallSeq1 body from next to = forallList body [from, next .. to]

forallListUnit :: (a -> Cmd s b) -> [a] -> Cmd s ()
forallListUnit body xs = do
  forall x <- xs do body x

forallSeqUnit :: (a -> Cmd s b) -> a -> a -> Cmd s () \\ Enum a
forallSeqUnit body from to = forallListUnit body [from .. to]

forallSeq1Unit :: (a -> Cmd s b) -> a -> a -> a -> Cmd s () \\ Enum a
forallSeq1Unit body from next to = forallListUnit body [from, next .. to]

private

extern primIntegerToFloat :: Integer -> Float

-- The recursion is kept out of `^`, so that a square or a cube is inlined.
bySquaring :: a -> Int -> a \\ Num a, IntLiteral a
bySquaring _ 0 = 1
bySquaring x n
  | primIntMod n 2 == 0 = bySquaring (x * x) (primIntDiv n 2)
  | otherwise           = x * bySquaring (x * x) (primIntDiv n 2)

-- How many characters at the start of a list are packed together, and the list without some of those.
extern primRunLength  :: [a] -> Int
extern primDropPacked :: Int -> [a] -> [a]

-- The baseline of the message that is running.
extern primBaseline         :: Cmd s Time
extern primCreationBaseline :: Class Time

-- `fromToInt`, told which way to go. A step too wide for an Int wraps around and has the wrong sign,
-- but adding it still gives each next number that fits.
stepping :: Bool -> Int -> Int -> Int -> [Int]
stepping isRising from step to = walk from (if isRising then from > to else from < to)
  where walk :: Int -> Bool -> [Int]
        walk n isPast = primSeq n (if isPast then [] else n : walk (n + step) (isLast n (n + step)))
        isLast :: Int -> Int -> Bool
        isLast n next = if isRising then next < n || next > to else next > n || next < to

-- An instance that knows which numbers stand for values, so that an open sequence can end.
struct BoundedEnum a < Enum a where
  ownToEnum :: Int -> Maybe a

extern primOwnToEnum :: Maybe (Int -> Maybe a) \\ Enum a

-- See `Unbounded` in Prelude.Numbers.
extern primOwnSequence :: Maybe (a -> Maybe a -> Maybe a -> [a]) \\ Enum a

-- The value with a number, unless the instance knows that there is none.
tryToEnum :: Int -> Maybe a \\ Enum a
tryToEnum n = case primOwnToEnum of
  Just own -> own n
  Nothing  -> Just (toEnum n)

-- An instance that can put its text in front of a given rest, so that a derived instance copies no
-- text however deep the value is. The flag says that the value is a constructor's argument.
struct WritingShow a < Show a where
  ownWrite :: Bool -> a -> String -> String

extern primOwnWrite :: Maybe (Bool -> a -> String -> String) \\ Show a

writeAlone :: a -> String -> String \\ Show a
writeAlone x rest = case primOwnWrite of
  Just own -> own False x rest
  Nothing  -> show x ++ rest

writeIf :: Bool -> String -> String -> String
writeIf condition text rest = if condition then text ++ rest else rest

writeList :: (a -> String -> String) -> [a] -> String -> String
writeList _ [] rest = '[' : ']' : rest
writeList write (x : xs) rest =
  '[' : write x (foldr (\y more -> ',' : write y more) (']' : rest) xs)

writeArray :: (a -> String -> String) -> Array a -> String -> String
writeArray write a rest = "array " ++ writeList write [a!i | i <- [0 .. size a - 1]] rest
