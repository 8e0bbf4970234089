-- One ability at two types is fine as long as no request can reach the wrong handler.
import Abilities

guarded :: Eff e a -> Eff e (Either String a)
guarded m = attempt m

orElse :: Eff e a -> Eff e a -> Eff e a
orElse m other = recover (\_ -> other) m

mapFailure :: (x -> y) -> Eff {Fail x | e} a -> Eff {Fail y | e} a
mapFailure f m = recover (\x -> fail (f x)) m

from :: s -> Eff e a -> Eff e a
from s m = evalState s m

each :: (a -> Eff e b) -> [a] -> Eff {Stream b | e} ()
each _ []       = return ()
each f (x : xs) = f x >>= emit >> each f xs

nested = runEff $ runState "outer" $ do
  n <- evalState 'c' get
  s <- get
  result (n, s)

sameType = runEff (attempt (guarded (fail "inner"))) :: Either String (Either String ())

unused = runEff $ attempt $ do
  r <- guarded (return 'r')
  if r == Right 'r' then fail True
  result r

anyType = (runEff (attempt (fail 'a' `orElse` fail 'b')), runEff (attempt (fail True `orElse` return ()))) :: (Either Char (), Either Bool ())

mapped = runEff (attempt (attempt (mapFailure show (fail 'x')) >> fail True)) :: Either Bool ()

chosen = (runEff (evalState 'a' (from 'b' get)), runEff (evalState "a" (from "b" (do put "c"; get))))

streams = runEff $ collect $ do
  (words, _) <- collect (each return ["a", "bc"])
  each (return @ length) words

main = ((nested, sameType, unused), (anyType, mapped), (chosen, streams))
