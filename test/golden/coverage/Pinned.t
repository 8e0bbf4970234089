data Colour = Blue | Red | Green

initial c = match c of
  @_ nYMUI -> '?'
  Red      -> 'r'

main = map initial [Red, Blue]
