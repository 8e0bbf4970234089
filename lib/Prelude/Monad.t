-- Functions over any functor or monad.
--
-- Loops need only `Monad`, and each goes on in the last call of a `>>=`. So they take no stack where
-- `>>=` takes none, and strict mode does not run ahead of the effects.
module Prelude.Monad where

infixl 4 <$>, <$, <*>, <*, *>
infixl 3 <|>
infixr 1 =<<, >=>, <=<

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
  where gather n done =
          if n <= 0 then return (reverse done) else m >>= \x -> gather (n - 1) (x : done)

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
