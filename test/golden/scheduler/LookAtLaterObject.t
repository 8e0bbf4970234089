-- Any other look at an object that is not yet created is an error.
import POSIX

struct Node where
  depth :: Int
  other :: Request Int

child parent = class
  seen := parent.depth + 1
  result Node {depth = seen, other = request result parent.depth}

top first = class
  result Node {depth = 0, other = request result first.depth}

root env = class
  leaf = new child trunk
  trunk = new top leaf
  result action env.stdout.write (show (<- trunk.other) ++ "\n")
