-- Functions over any functor or monad.
--
-- Loops need only `Monad`, and each goes on in the last call of a `>>=`. So they take no stack where
-- `>>=` takes none, and strict mode does not run ahead of the effects.
module Prelude.Monad where

infixl 4 <$>, <$, <*>, <*, *>
infixl 3 <|>
infixr 1 =<<, >=>, <=<

-- Functors ----------------------------------------------------------------------------------------

-- Applies a function to each value inside a functor.
fmap, (<$>) :: (a -> b) -> m a -> m b \\ Functor m
fmap f m = f $^ m
f <$> m  = f $^ m

(<$) :: a -> m b -> m a \\ Functor m
x <$ m = const x $^ m

-- Drops the result.
void :: m a -> m () \\ Functor m
void m = () <$ m

-- Applies the result of one computation to that of another.
(<*>) :: m (a -> b) -> m a -> m b \\ Applicative m
mf <*> m = mf $* m

-- Combines the results of two computations.
liftA2 :: (a -> b -> c) -> m a -> m b -> m c \\ Applicative m
liftA2 f first second = (f $^ first) $* second

-- Both sides run, from left to right. The arrow points at the result that is kept.
(<*) :: m a -> m b -> m a \\ Applicative m
first <* second = liftA2 const first second

(*>) :: m a -> m b -> m b \\ Applicative m
first *> second = liftA2 (\_ kept -> kept) first second

-- `mapM` for any `Applicative`.
traverse :: (a -> m b) -> [a] -> m [b] \\ Applicative m
traverse _ []       = pure []
traverse f (x : xs) = liftA2 (:) (f x) (traverse f xs)

-- Monads ------------------------------------------------------------------------------------------

-- `>>=` with its arguments swapped.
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

-- Runs a computation only if the condition holds.
when :: Bool -> m () -> m () \\ Monad m
when condition m = if condition then m else return ()

-- Runs a computation only if the condition does not hold.
unless :: Bool -> m () -> m () \\ Monad m
unless condition m = if condition then return () else m

-- Loops -------------------------------------------------------------------------------------------

-- Runs a computation for each element, and drops the results.
mapM_ :: (a -> m b) -> [a] -> m () \\ Monad m
mapM_ _ []       = return ()
mapM_ f (x : xs) = f x >>= \_ -> mapM_ f xs

-- `mapM` with the list first.
forM :: [a] -> (a -> m b) -> m [b] \\ Monad m
forM xs f = mapM f xs

-- A loop: runs a computation for each element, and drops the results.
forM_ :: [a] -> (a -> m b) -> m () \\ Monad m
forM_ xs f = mapM_ f xs

-- Runs the computations in order, and drops their results.
sequence_ :: [m a] -> m () \\ Monad m
sequence_ ms = mapM_ id ms

zipWithM :: (a -> b -> m c) -> [a] -> [b] -> m [c] \\ Monad m
zipWithM f as bs = mapM (uncurry f) (zip as bs)

zipWithM_ :: (a -> b -> m c) -> [a] -> [b] -> m () \\ Monad m
zipWithM_ f (a : as) (b : bs) = f a b >>= \_ -> zipWithM_ f as bs
zipWithM_ _ _        _        = return ()

-- Runs a computation so many times, and collects the results.
replicateM :: Int -> m a -> m [a] \\ Monad m
replicateM count m = gather count []
  where gather n done =
          if n <= 0 then return (reverse done) else m >>= \x -> gather (n - 1) (x : done)

-- Runs a computation so many times, and drops the results.
replicateM_ :: Int -> m a -> m () \\ Monad m
replicateM_ count m = if count <= 0 then return () else m >>= \_ -> replicateM_ (count - 1) m

-- `filter` with a test that is a computation.
filterM :: (a -> m Bool) -> [a] -> m [a] \\ Monad m
filterM p list = gather list []
  where gather []       kept = return (reverse kept)
        gather (x : xs) kept = p x >>= \keep -> gather xs (if keep then x : kept else kept)

-- `foldl` with a step that is a computation.
foldM :: (b -> a -> m b) -> b -> [a] -> m b \\ Monad m
foldM _ z []       = return z
foldM f z (x : xs) = f z x >>= \next -> foldM f next xs

foldM_ :: (b -> a -> m b) -> b -> [a] -> m () \\ Monad m
foldM_ f z xs = foldM f z xs >>= \_ -> return ()

-- Runs a computation again and again.
forever :: m a -> m b \\ Monad m
forever m = m >>= \_ -> forever m

-- Choice ------------------------------------------------------------------------------------------

-- Computations that may fail, and offer a choice.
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

-- Goes on only if the condition holds.
guard :: Bool -> m () \\ Alternative m, Monad m
guard condition = if condition then return () else none

optional :: m a -> m (Maybe a) \\ Alternative m, Monad m
optional m = liftM Just m <|> return Nothing

-- As often as it succeeds; `some` needs it to succeed once.
many, some :: m a -> m [a] \\ Alternative m, Monad m
many m = some m <|> return []
some m = m >>= \x -> liftM (x :) (many m)
