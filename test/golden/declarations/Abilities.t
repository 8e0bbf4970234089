ability Store v where
  get :: v

ability Fail where
  fail :: String -> a

unbraced :: Eff Fail Int
unbraced = fail "no"

bare :: Eff {Store} Int
bare = get

twice :: Eff {Store Int, Store Char} Int
twice = get

rest :: Eff {Fail, e} Int
rest = fail "no"

noRow :: Eff Int
noRow = get

notAbility :: Eff {Maybe Int} Int
notAbility = get

asType :: Fail -> Int
asType _ = 0
