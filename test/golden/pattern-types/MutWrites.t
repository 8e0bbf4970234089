-- What is written through `mut` must fit the state, whatever type the pattern sees.
struct Named where
  name :: String
struct Pet < Named where
  legs :: Int
struct Tools where
  keep  :: a -> a
  steps :: [a -> a]
data Shape = Dot | Line
data Figure > Shape = Arc
data Wrapped = Wrapped (a -> a \\ a)

bob = Named {name = "Bob"}

holder = class
  pet     :: Pet
  pet     := Pet {name = "Rex", legs = 4}
  shape   :: Maybe Shape
  shape   := Just Dot
  tools   := Tools {keep = id, steps = [id]}
  wrapped := Wrapped id
  choice  :: Either Char Bool
  choice  := Left 'x'
  result action
    case pet of
      ((mut v) :: Named) -> v := bob
    case pet of
      ((mut v) :: Named) -> (v, _) := (bob, ())
    case pet of
      ((mut v) :: Named) ->
        case v of
          (mut w) -> w := bob
    case shape of
      Just ((mut v) :: Figure) -> v := Arc
      Nothing                  -> result ()
    case tools of
      Tools {keep = (mut f), ..} -> f := not
    case tools of
      Tools {keep = (mut f), ..} ->
        case f of
          (mut g) -> g := not
    case tools of
      Tools {steps = (mut f) : _, ..} -> f := not
      _                               -> result ()
    case wrapped of
      Wrapped (mut f) -> f := not
    case choice of
      Left (mut v) || Right (mut v) -> v := True
