-- A loop may keep a row of a state array from turn to turn, but must see every update of it.
module SteadyRows where

import POSIX

root :: RootType
root world = class
  env = new posix world
  say rows = env.stdout.write (show [[rows!i!j | j <- [0 .. 3]] | i <- [0 .. 2]] ++ "\n")
  a     := uniarray 3 (uniarray 4 1)
  other := uniarray 3 (uniarray 4 2)
  saved := []
  runningSums i = do
    forall j <- [1 .. 3] do
      a!i!j := a!i!(j - 1) + a!i!j
  savingEach i = do
    forall j <- [0 .. 3] do
      saved := a!i : saved
      a!i!j := a!i!0 + 1
  replacingRows i = do
    forall j <- [0 .. 3] do
      a!i := uniarray 4 (a!i!j + 1)
  swappingArrays i = do
    forall j <- [0 .. 3] do
      old = a
      a := other
      other := old
      a!i!j := other!i!j + a!i!0
  readingSnapshots i = do
    forall j <- [1 .. 3] do
      old = a
      a!i!0 := a!i!0 + 10
      a!i!j := old!i!0
  result action
    forall i <- [0 .. 1] do runningSums i
    say a
    forall i <- [1 .. 2] do savingEach i
    say a
    say (array saved)
    forall i <- [0 .. 1] do replacingRows i
    say a
    forall i <- [0 .. 1] do swappingArrays i
    say a
    forall i <- [1 .. 2] do readingSnapshots i
    say a
