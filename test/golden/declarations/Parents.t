struct Hen < Egg where
  feathers :: Int

struct Egg < Hen where
  shell :: Int

data Colour = Red | Green

struct Paint < Colour where
  litres :: Int

struct Cell a where
  content :: a

struct Counter < Cell Int
struct Switch < Cell Bool
struct Both < Counter, Switch
