-- Functions over any functor or monad, and the other general functions of Haskell's Prelude.
--
-- Loops need only `Monad`, and each goes on in the last call of a `>>=`. So they take no stack where
-- `>>=` takes none, and strict mode does not run ahead of the effects.
module Prelude.Monad where

infixl 4 <$>, <$, <*>, <*, *>
infixl 3 <|>
infixr 1 =<<, >=>, <=<
infixl 0 `on`

-- Functors ----------------------------------------------------------------------------------------

fmap, (<$>) :: (a -> b) -> m a -> m b \\ Functor m
fmap f m = f $^ m
f <$> m  = f $^ m

(<$) :: a -> m b -> m a \\ Functor m
x <$ m = const x $^ m

void :: m a -> m () \\ Functor m
void m = () <$ m

(<*>) :: m (a -> b) -> m a -> m b \\ Applicative m
mf <*> m = mf $* m

liftA2 :: (a -> b -> c) -> m a -> m b -> m c \\ Applicative m
liftA2 f first second = (f $^ first) $* second

-- Both sides run, from left to right. The arrow points at the result that is kept.
(<*) :: m a -> m b -> m a \\ Applicative m
first <* second = liftA2 const first second

(*>) :: m a -> m b -> m b \\ Applicative m
first *> second = liftA2 (\_ kept -> kept) first second

traverse :: (a -> m b) -> [a] -> m [b] \\ Applicative m
traverse _ []       = pure []
traverse f (x : xs) = liftA2 (:) (f x) (traverse f xs)

-- Monads ------------------------------------------------------------------------------------------

(=<<) :: (a -> m b) -> m a -> m b \\ Monad m
f =<< m = m >>= f

(>=>) :: (a -> m b) -> (b -> m c) -> a -> m c \\ Monad m
f >=> g = \x -> f x >>= g

(<=<) :: (b -> m c) -> (a -> m b) -> a -> m c \\ Monad m
g <=< f = f >=> g

liftM :: (a -> b) -> m a -> m b \\ Monad m
liftM f m = m >>= \x -> return (f x)

ap :: m (a -> b) -> m a -> m b \\ Monad m
ap mf m = mf >>= \f -> liftM f m

when, unless :: Bool -> m () -> m () \\ Monad m
when condition m   = if condition then m else return ()
unless condition m = if condition then return () else m

-- Loops -------------------------------------------------------------------------------------------

mapM_ :: (a -> m b) -> [a] -> m () \\ Monad m
mapM_ _ []       = return ()
mapM_ f (x : xs) = f x >>= \_ -> mapM_ f xs

forM :: [a] -> (a -> m b) -> m [b] \\ Monad m
forM xs f = mapM f xs

forM_ :: [a] -> (a -> m b) -> m () \\ Monad m
forM_ xs f = mapM_ f xs

sequence_ :: [m a] -> m () \\ Monad m
sequence_ ms = mapM_ id ms

zipWithM :: (a -> b -> m c) -> [a] -> [b] -> m [c] \\ Monad m
zipWithM f as bs = mapM (uncurry f) (zip as bs)

zipWithM_ :: (a -> b -> m c) -> [a] -> [b] -> m () \\ Monad m
zipWithM_ f (a : as) (b : bs) = f a b >>= \_ -> zipWithM_ f as bs
zipWithM_ _ _        _        = return ()

replicateM :: Int -> m a -> m [a] \\ Monad m
replicateM count m = gather count []
  where gather n done = if n <= 0 then return (reverse done) else m >>= \x -> gather (n - 1) (x : done)

replicateM_ :: Int -> m a -> m () \\ Monad m
replicateM_ count m = if count <= 0 then return () else m >>= \_ -> replicateM_ (count - 1) m

filterM :: (a -> m Bool) -> [a] -> m [a] \\ Monad m
filterM p list = gather list []
  where gather []       kept = return (reverse kept)
        gather (x : xs) kept = p x >>= \keep -> gather xs (if keep then x : kept else kept)

foldM :: (b -> a -> m b) -> b -> [a] -> m b \\ Monad m
foldM _ z []       = return z
foldM f z (x : xs) = f z x >>= \next -> foldM f next xs

foldM_ :: (b -> a -> m b) -> b -> [a] -> m () \\ Monad m
foldM_ f z xs = foldM f z xs >>= \_ -> return ()

forever :: m a -> m b \\ Monad m
forever m = m >>= \_ -> forever m

-- Choice ------------------------------------------------------------------------------------------

typeclass Alternative m where
  (<|>) :: m a -> m a -> m a
  none  :: m a

instance alternativeMaybe :: Alternative Maybe where
  Nothing <|> other = other
  found   <|> _     = found
  none = Nothing

instance alternativeList :: Alternative [] where
  (<|>) = (++)
  none  = []

asum :: [m a] -> m a \\ Alternative m
asum choices = foldr (<|>) none choices

guard :: Bool -> m () \\ Alternative m, Monad m
guard condition = if condition then return () else none

optional :: m a -> m (Maybe a) \\ Alternative m, Monad m
optional m = liftM Just m <|> return Nothing

-- As often as it succeeds; `some` needs it to succeed once.
many, some :: m a -> m [a] \\ Alternative m, Monad m
many m = some m <|> return []
some m = m >>= \x -> liftM (x :) (many m)

-- Functions and pairs -----------------------------------------------------------------------------

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine key a b = combine (key a) (key b)

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

swap :: (a, b) -> (b, a)
swap (a, b) = (b, a)

-- Orders values the other way round, as in `sortBy (comparing Down)`.
data Down a = Down a

instance eqDown :: Eq (Down a) \\ Eq a where
  Down a == Down b = a == b
  Down a /= Down b = a /= b

instance ordDown :: Ord (Down a) \\ Ord a = ordFrom eqDown (\(Down a) (Down b) -> b < a)

-- Maybe and Either --------------------------------------------------------------------------------

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe _ []       = []
mapMaybe f (x : xs) = case f x of
  Just y  -> y : mapMaybe f xs
  Nothing -> mapMaybe f xs

catMaybes :: [Maybe a] -> [a]
catMaybes ms = mapMaybe id ms

listToMaybe :: [a] -> Maybe a
listToMaybe []      = Nothing
listToMaybe (x : _) = Just x

maybeToList :: Maybe a -> [a]
maybeToList Nothing  = []
maybeToList (Just x) = [x]

lefts :: [Either a b] -> [a]
lefts es = [a | Left a <- es]

rights :: [Either a b] -> [b]
rights es = [b | Right b <- es]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers es = (lefts es, rights es)

-- Folds and scans ---------------------------------------------------------------------------------

foldl1, foldr1 :: (a -> a -> a) -> [a] -> a
foldl1 _ []       = primNoMatch "foldl1" "[]"
foldl1 f (x : xs) = foldl f x xs
foldr1 _ []       = primNoMatch "foldr1" "[]"
foldr1 _ [x]      = x
foldr1 f (x : xs) = f x (foldr1 f xs)

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ z []       = [z]
scanr f z (x : xs) = let later = scanr f z xs in f x (head later) : later

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ []       = []
scanl1 f (x : xs) = scanl f x xs
scanr1 _ []       = []
scanr1 _ [x]      = [x]
scanr1 f (x : xs) = let later = scanr1 f xs in f x (head later) : later

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 ts = ([a | (a, _, _) <- ts], [b | (_, b, _) <- ts], [c | (_, _, c) <- ts])

-- Reading -----------------------------------------------------------------------------------------

-- Unlike `parse`, these allow any white space around the value, and never accept a blank text.
read :: String -> a \\ Parse a
read text = case readMaybe text of
  Just x  -> x
  Nothing -> error ("read cannot parse " ++ show text)

readMaybe :: String -> Maybe a \\ Parse a
readMaybe text = case trim text of
  []      -> Nothing
  trimmed -> either (const Nothing) Just (parse trimmed)

private

trim :: String -> String
trim text = reverse (dropWhile blank (reverse (dropWhile blank text)))
  where blank :: Char -> Bool
        blank c = c == ' ' || c >= '\t' && c <= '\r'
