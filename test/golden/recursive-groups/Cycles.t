-- A forward reference may be stored, passed, captured and returned.
struct Room where
  title :: String
  door  :: Room

room t d = Room {title = t, door = d}

hall    = room "hall" (id kitchen)
kitchen = room ("behind the " ++ hall.title) (fst (hall, 'x'))

tick, tock :: [Int]
tick = 1 : (\_ -> tock) ()
tock = head tick + 1 : tick

main = unlines [hall.door.title, hall.door.door.title, show (take 5 tick)]
