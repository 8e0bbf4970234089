data Colour = Red | Green | Blue | Ochre

unpinned c = match c of
  Red -> 'r'
  @_  -> '?'

-- Pinned when there was no Ochre.
oneAdded c = match c of
  Red      -> 'r'
  @_ nYMUI -> '?'

wrong c = match c of
  Just Red -> 'r'
  @_ abcde -> '?'
