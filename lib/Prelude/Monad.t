-- Functions over any monad, and the other general functions that Haskell's Prelude has.
module Prelude.Monad where
