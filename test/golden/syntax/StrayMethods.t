-- These parse, but their methods are outside the instance.
data Tool = Saw | Drill
data Wood = Oak | Pine

instance Show Tool where
show Saw = "saw"
show Drill = "drill"

instance showWood :: Show Wood
  show w = "wood"

main = show Saw ++ show Oak ++ show 3
