-- Each released name is found under the qualifier that it had, wherever the library keeps it.

main =
  ( Prelude.sum [1, 2]
  , Prelude.Extra.sum [1, 2]
  , Prelude.even 2
  , Prelude.sqrt 4.0
  , Prelude.Extra.showTuple3.show (1, 'a', True)
  , Prelude.Extra.monadList.(>>=) [1, 2] (\x -> [x, x])
  , Prelude.Extra.compare 1 2 == Prelude.Extra.LT
  )
