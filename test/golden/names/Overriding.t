-- In a class and among statements, a name that only `..` binds yields to a written one and to an earlier `..`.
import POSIX

struct Animal where
  sound, diet :: Request String

struct Flyer < Animal where
  wings :: Int
  tagged :: a -> String \\ Show a

struct Span where
  low, high :: Int

animal kind = class
  sound = request result kind ++ " sound"
  diet  = request result kind ++ " diet"
  result Animal {..}

flyer = class
  Animal {..} = new animal "flyer"
  wings = 2
  tagged x = show x
  result Flyer {..}

parrot = class
  tagged x = "<" ++ show x ++ ">"
  Animal {sound = inherited, ..} = new animal "parrot"
  Flyer {..} = new flyer
  sound :: Request String
  sound = request
    plain <- inherited
    result plain ++ ", louder"
  result Flyer {..}

-- State is written too.
gauge = class
  Span {..} = Span {low = 1, high = 9}
  low := 5
  result request result (low, high)

root world = class
  env = new posix world
  polly = new parrot
  read = new gauge
  say text = env.stdout.write (text ++ "\n")
  result action
    say (<- polly.sound)
    say (<- polly.diet)
    say (polly.tagged polly.wings)
    say (show (<- read))
    Span {..} = Span {low = 1, high = 2}
    Span {..} = Span {low = 3, high = 4}
    (high, _) = (low + 10, ())
    say (show (low, high))
