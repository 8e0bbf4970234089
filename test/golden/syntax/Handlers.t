module Handlers where

ability store v where
  get :: v

withWord m = handle m with
  {x} -> return x

withCase m = case m of
  {get -> k} -> k 0

withoutBraces m = handle m of
  get -> 0

withEquals m = handle m of
  {x} = return x
