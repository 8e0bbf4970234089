-- A variable above `Shape` may have more constructors, unless it is also below a named type.
data Shape = Dot | Line
data Figure > Shape = Arc

open :: a -> Int \\ Shape < a
open x = match x of { Dot -> 1; Line -> 2 }

nested :: Maybe a -> Int \\ Shape < a
nested x = match x of { Just Dot -> 1; Just Line -> 2; Nothing -> 3 }

equations :: a -> Int \\ Shape < a
equations Dot  = 1
equations Line = 2

pattern Plain = Dot || Line
throughName :: a -> Int \\ Shape < a
throughName x = match x of Plain -> 1

overlapping :: a -> Int \\ Shape < a
overlapping x = match x of { Dot -> 1; Plain -> 2; _ -> 3 }

withDefault :: a -> Int \\ Shape < a
withDefault x = match x of { Dot -> 1; Line -> 2; _ -> 3 }

closed :: a -> b -> Int \\ Shape < a, a < b, b < Figure
closed x _ = match x of { Dot -> 1; Line -> 2; Arc -> 3 }

-- Lists have supertypes too.
data Text > String = Missing

onlyLists :: Text -> Int
onlyLists x = match x of { [] -> 1; _ : _ -> 2 }

someLists :: Text -> Int
someLists x = match x of { "" -> 1; _ : _ : _ -> 2; Missing -> 3 }

aboveLists :: a -> Int \\ String < a
aboveLists x = match x of { [] -> 1; _ : _ -> 2 }

pattern Filled = _ : _
everything :: Text -> Int
everything x = match x of { [] -> 1; Filled -> 2; Missing -> 3 }

byType :: Text -> Int
byType x = match x of { (_ :: String) -> 1; Missing -> 3 }
