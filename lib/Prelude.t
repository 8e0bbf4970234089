-- The names and instances that every Timber program may rely on, exactly as timberc has them.
-- What a lazy language needs on top of these is in Prelude.Extra.
--
-- Everything here runs in both evaluation modes. So a `where` binding never holds a value that only
-- some branch may compute, and an accumulator is forced with `primSeq` so that no work piles up.
module Prelude where

type String = [Char]

data Maybe a = Nothing | Just a

-- Primitives --------------------------------------------------------------------------------------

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
extern sec, millisec, microsec, nanosec :: Int -> Time
extern secOf, microsecOf :: Time -> Int
extern infinity          :: Time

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

extern array           :: [a] -> Array a
extern uniarray        :: Int -> a -> Array a
extern size            :: Array a -> Int
extern (!)             :: Array a -> Int -> a
extern primUpdateArray :: Array a -> Int -> a -> Array a

extern primPidEQ, primPidNE :: OID -> OID -> Bool

-- Cancels a message that has not started.
extern abort :: Msg -> Cmd s ()

-- Evaluates its first argument, then gives its second.
extern primSeq :: a -> b -> b

extern raise     :: Int -> a
extern primError :: String -> a

-- A match failure, given the name of the function and the argument that it has no answer for.
extern primNoMatch :: String -> String -> a

-- Numbers -----------------------------------------------------------------------------------------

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

typeclass Num a where
  (+), (-), (*) :: a -> a -> a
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

-- The sign of the exponent is ignored.
(^) :: a -> Int -> a \\ Num a, IntLiteral a
_ ^ 0 = 1
x ^ n
  | primIntMod n 2 == 0 = (x * x) ^ primIntDiv n 2
  | otherwise           = x * (x * x) ^ primIntDiv n 2

abs :: a -> a \\ Num a, Ord a, IntLiteral a
abs x = if x < 0 then negate x else x

ord :: Char -> Int
ord = primCharToInt

chr :: Int -> Char
chr = primIntToChar

-- Equality ----------------------------------------------------------------------------------------

typeclass Eq a where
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

typeclass Ord a < Eq a where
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

-- Both give the first argument on a tie.
max, min :: a -> a -> a \\ Ord a
max a b = if a >= b then a else b
min a b = if a <= b then a else b

-- Text --------------------------------------------------------------------------------------------

typeclass Show a where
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

typeclass Parse a where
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

typeclass Enum a where
  fromEnum :: a -> Int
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
               in if first > final then [] else upTo first final
  where upTo :: Int -> Int -> [a] \\ Enum a
        upTo n end = if n == end then [toEnum n] else toEnum n : upTo (n + 1) end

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

typeclass Functor m where
  ($^) :: (a -> b) -> m a -> m b

typeclass Applicative m < Functor m where
  ($*) :: m (a -> b) -> m a -> m b
  pure :: a -> m a

typeclass Monad m where
  (>>=)  :: m a -> (a -> m b) -> m b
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

(>>) :: m a -> m b -> m b \\ Monad m
first >> second = first >>= \_ -> second

join :: m (m a) -> m a \\ Monad m
join m = m >>= id

sequence :: [m a] -> m [a] \\ Monad m
sequence []       = return []
sequence (m : ms) = m >>= \x -> sequence ms >>= \xs -> return (x : xs)

mapM :: (a -> m b) -> [a] -> m [b] \\ Monad m
mapM _ []       = return []
mapM f (x : xs) = f x >>= \y -> mapM f xs >>= \ys -> return (y : ys)

-- Functions, Booleans and pairs -------------------------------------------------------------------

not :: Bool -> Bool
not b = if b then False else True

otherwise :: Bool
otherwise = True

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

($) :: (a -> b) -> a -> b
f $ x = f x

(@), (°) :: (b -> c) -> (a -> b) -> a -> c
f @ g = \x -> f (g x)
f ° g = \x -> f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f b a = f a b

curry :: ((a, b) -> c) -> a -> b -> c
curry f a b = f (a, b)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

fst :: (a, b) -> a
fst (a, _) = a

snd :: (a, b) -> b
snd (_, b) = b

-- Maybe and Either --------------------------------------------------------------------------------

isJust, isNothing :: Maybe a -> Bool
isJust (Just _) = True
isJust Nothing  = False
isNothing m = not (isJust m)

fromJust :: Maybe a -> a
fromJust (Just x) = x
fromJust Nothing  = primError "fromJust was given Nothing (error 2)"

isLeft, isRight :: Either a b -> Bool
isLeft (Left _)  = True
isLeft (Right _) = False
isRight e = not (isLeft e)

fromLeft :: Either a b -> a
fromLeft (Left a)  = a
fromLeft (Right _) = primNoMatch "fromLeft" "Right _"

fromRight :: Either a b -> b
fromRight (Right b) = b
fromRight (Left _)  = primNoMatch "fromRight" "Left _"

-- Lists -------------------------------------------------------------------------------------------

head, last :: [a] -> a
head (x : _) = x
head []      = primNoMatch "head" "[]"
last [] = primNoMatch "last" "[]"
last (x : xs) = final x xs
  where final :: a -> [a] -> a
        final y []       = y
        final _ (y : ys) = final y ys

tail, init :: [a] -> [a]
tail (_ : xs) = xs
tail []       = primNoMatch "tail" "[]"
init [] = primNoMatch "init" "[]"
init (x : xs) = leading x xs
  where leading :: a -> [a] -> [a]
        leading _ []       = []
        leading y (z : zs) = y : leading z zs

reverse :: [a] -> [a]
reverse xs = onto [] xs
  where onto :: [a] -> [a] -> [a]
        onto done []       = done
        onto done (y : ys) = onto (y : done) ys

length :: [a] -> Int
length xs = count 0 xs
  where count :: Int -> [a] -> Int
        count n []       = n
        count n (_ : ys) = primSeq n (count (n + 1) ys)

(++) :: [a] -> [a] -> [a]
[]       ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

concat :: [[a]] -> [a]
concat []         = []
concat (xs : xss) = xs ++ concat xss

map :: (a -> b) -> [a] -> [b]
map _ []       = []
map f (x : xs) = f x : map f xs

filter, takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
filter _ []       = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs
takeWhile _ []       = []
takeWhile p (x : xs) = if p x then x : takeWhile p xs else []
dropWhile p (x : xs) | p x = dropWhile p xs
dropWhile _ xs             = xs

all, any :: (a -> Bool) -> [a] -> Bool
all _ []       = True
all p (x : xs) = p x && all p xs
any _ []       = False
any p (x : xs) = p x || any p xs

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ z []       = z
foldr f z (x : xs) = f x (foldr f z xs)

foldl :: (a -> b -> a) -> a -> [b] -> a
foldl _ z []       = z
foldl f z (x : xs) = foldl f (f z x) xs

zip :: [a] -> [b] -> [(a, b)]
zip (a : as) (b : bs) = (a, b) : zip as bs
zip _        _        = []

elem :: a -> [a] -> Bool \\ Eq a
elem _ []       = False
elem x (y : ys) = x == y || elem x ys

lookup :: a -> [(a, b)] -> Maybe b \\ Eq a
lookup _   []                = Nothing
lookup key ((k, v) : others) = if key == k then Just v else lookup key others

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

-- A negative count is an error, unless the list is empty.
take, drop :: Int -> [a] -> [a]
take 0 _  = []
take _ [] = []
take n (x : xs)
  | n > 0     = x : take (n - 1) xs
  | otherwise = primNoMatch "take" (show n)
drop 0 xs = xs
drop _ [] = []
drop n (_ : xs)
  | n > 0     = drop (n - 1) xs
  | otherwise = primNoMatch "drop" (show n)

-- Objects and commands ----------------------------------------------------------------------------

-- Measures from one baseline to another, so its reading does not change within a message.
struct Timer where
  reset  :: Request ()
  sample :: Request Time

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

-- The baseline of the message that is running.
extern primBaseline         :: Cmd s Time
extern primCreationBaseline :: Class Time

-- `fromToInt`, told which way to go. A step too wide for an Int wraps around and has the wrong sign,
-- but adding it still gives each next number that fits.
stepping :: Bool -> Int -> Int -> Int -> [Int]
stepping isRising from step to = if isRising then up from else down from
  where up, down :: Int -> [Int]
        up n
          | n > to       = []
          | n + step < n = [n]
          | otherwise    = n : up (n + step)
        down n
          | n < to       = []
          | n + step > n = [n]
          | otherwise    = n : down (n + step)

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
