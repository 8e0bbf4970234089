-- Where the uses of a value cannot be followed, a handler has to be right for every row.
import Abilities

struct Runner where
  run :: Eff e a -> Eff e a \\ e, a

counting = Runner { run = \m -> evalState 'c' m }

data Wrapper = Wrapper (Eff e a -> Eff e a \\ e, a)

wrapper = Wrapper (evalState 'c')

data Job = Job (Eff e ()) (Eff e () -> ()) \\ e

finish (Job m done) = done (evalState 'c' m)

typeclass Scoped m where
  scoped :: m a -> m a

instance Scoped (Eff e) where
  scoped m = evalState 'c' m

-- This one is, since it never looks at the reason.
lenient = Runner { run = \m -> recover (\_ -> m) m }
