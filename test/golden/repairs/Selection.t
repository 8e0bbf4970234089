-- test: check
struct Pet where
  age :: Int

oldest :: [Pet] -> Pet
oldest pets = head pets

record :: [Pet] -> Int
record pets = oldest pets.age
