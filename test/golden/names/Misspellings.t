data Shape = Circle Int | Square Int

struct Box where
  width, height :: Int

area :: Shap -> Int
area (Circel r) = 3 * r * r
area (Square side) = sied * side

volume :: Box -> Shap -> Int
volume box shape = box.hieght * area shape

count xs = lenght xs + lenght xs
