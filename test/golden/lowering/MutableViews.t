-- `mut` under an upcast, a narrowing, an `Any`, a polymorphic field and a hidden type.
import POSIX

struct Named where
  name :: String
struct Pet < Named where
  legs :: Int
struct Tools where
  keep :: a -> a
data Shape = Dot | Line
data Figure > Shape = Arc
data Machine = Machine Int s (s -> s) \\ Show s

isLine :: Shape -> Bool
isLine shape = case shape of { Line -> True; Dot -> False }

root env = class
  pet     :: Pet
  pet     := Pet {name = "Rex", legs = 4}
  figure  :: Figure
  figure  := Dot
  box     := toAny 'a'
  tools   := Tools {keep = id}
  machine := Just (Machine 0 "a" ('a' :))
  say text = do env.stdout.write (text ++ "\n")
  refill = do box := toAny 'c'
  tick = do
    case machine of
      Just (Machine (mut n) (mut s) step) ->
        n := n + 1
        s := step s
      Nothing -> result ()
  result action
    case pet of
      ((mut v) :: Named) ->
        v := Pet {name = v.name ++ "!", legs = 3}
        say (v.name ++ show pet.legs)
    case figure of
      ((mut v) :: Shape) ->
        v := Line
        say (if isLine v then "line" else "dot")
      _ -> result ()
    case box of
      ((mut c) :: Char) ->
        c := 'b'
        refill
        say [c]
      _ -> result ()
    case tools of
      Tools {keep = (mut f)} ->
        f := \x -> id x
        say (show (f 1, f True))
    case machine of
      Just (Machine (mut n) (mut s) step) ->
        s := step s
        tick
        s := step s
        say (show n ++ " " ++ show s)
      Nothing -> result ()
