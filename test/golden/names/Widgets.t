module Widgets where

import POSIX

data Event = Key Char | Mouse Int Int

struct Widget where
  handle :: Event -> Request Bool
  draw :: Request String
  oid :: OID
struct Container < Widget where
  add :: Widget -> Request ()
  remove :: Widget -> Request ()
struct Button < Widget where
  setClick :: Action -> Request ()

instance eqWidget :: Eq Widget where
  a == b = a.oid == b.oid
  a /= b = not (a == b)

base = class
  hits := 0
  handle (Key _) = request result False
  handle (Mouse x y) = request
      hits := hits + 1
      result True
  draw = request result show hits
  oid = self
  result Widget {..}

button label = class
  Widget {draw = inner, handle = pass, ..} = new base
  click := Nothing
  setClick a = request click := Just a
  draw = request result "[" ++ label ++ (<- inner) ++ "]"
  handle e = request
     r <- pass e
     case (r, click) of
        (True, Just a) -> send a
                          result True
        _ -> result False
  result Button {..}

panel = class
  children := []
  grid := uniarray 2 (uniarray 2 '.')
  let add w = request children := children ++ [w]
      remove w = request children := filter (/= w) children
  first [] e = do result False
  first (w:ws) e = do
     if <- w.handle e then result True else result <- first ws e
  handle e = request
     case e of
       Mouse x y -> grid!x!y := '*'
       _ ->
     result <- first children e
  draw = request
     parts <- forall c <- children do result <- c.draw
     result concat parts ++ [grid!i!j | i <- [0..1], j <- [0..1]]
  result Container {oid = self, ..}

root w = do
  env = new posix w
  p = new panel
  a = new button "a"
  b = new button "b"
  p.add a; p.add b
  a.setClick (action env.stdout.write "clicked\n")
  p.handle (Mouse 0 1)
  p.remove b
  env.stdout.write ((<- p.draw) ++ "\n")
  result ()
