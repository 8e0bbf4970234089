-- A pattern's variable may stand for a forward reference, of its own group or of an enclosing one.
own = (take 5 front, take 2 alias)
  where (front, back) = (1 : back, later)
        (alias, _)    = (later, ())
        later         = 2 : 3 : if False then alias else front

outer = 4 : inner
  where (inner, kept) = (5 : kept, final)
final = 6 : outer

main = (own, take 4 outer)
