ability Store v where
  get :: v
  put :: v -> ()

ability Emit where
  emit :: Maybe Int -> ()

readOnly m = handle m of
  {get -> k} -> readOnly (k 'a')

partial m = handle m of
  {emit (Just _) -> k} -> partial (k ())
  {emit (Just 0) -> k} -> partial (k ())
  {True}               -> return 1
