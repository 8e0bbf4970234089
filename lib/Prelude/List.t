-- The list functions that timberc's Prelude lacks. Those that need `Ordering` are in Prelude.Extra.
module Prelude.List where

-- Endless lists -----------------------------------------------------------------------------------

-- The endless list `[x, f x, f (f x), …]`.
iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

-- One value without end. The list is cyclic, so it works in strict mode too.
repeat :: a -> [a]
repeat x = ring
  where ring = x : ring

-- A list over and over. The result is cyclic, so it works in strict mode too.
cycle :: [a] -> [a]
cycle [] = primNoMatch "cycle" "[]"
cycle xs = let ring = xs ++ ring in ring

-- Folds -------------------------------------------------------------------------------------------

-- Whether a list is empty.
null :: [a] -> Bool
null []      = True
null (_ : _) = False

-- `foldl` that evaluates the accumulator at each step, and so runs in constant space.
foldl' :: (a -> b -> a) -> a -> [b] -> a
foldl' _ z []       = z
foldl' f z (x : xs) = let next = f z x in seq next (foldl' f next xs)

-- Every intermediate result of `foldl`: `scanl (+) 0 [1, 2]` is `[0, 1, 3]`.
scanl :: (a -> b -> a) -> a -> [b] -> [a]
scanl f z xs = z : case xs of
  []     -> []
  y : ys -> scanl f (f z y) ys

-- Adds up the elements.
sum :: [a] -> a \\ Num a, IntLiteral a
sum xs = foldl' (+) 0 xs

-- Multiplies the elements.
product :: [a] -> a \\ Num a, IntLiteral a
product xs = foldl' (*) 1 xs

-- The greatest element. It fails on an empty list.
maximum :: [a] -> a \\ Ord a
maximum []       = primNoMatch "maximum" "[]"
maximum (x : xs) = foldl' max x xs

-- The least element. It fails on an empty list.
minimum :: [a] -> a \\ Ord a
minimum []       = primNoMatch "minimum" "[]"
minimum (x : xs) = foldl' min x xs

-- Whether every element is `True`.
and :: [Bool] -> Bool
and bs = all id bs

-- Whether some element is `True`.
or :: [Bool] -> Bool
or bs = any id bs

-- Whether a value is absent from a list.
notElem :: a -> [a] -> Bool \\ Eq a
notElem x xs = not (elem x xs)

-- Makes a list from each element, and joins them.
concatMap :: (a -> [b]) -> [a] -> [b]
concatMap _ []       = []
concatMap f (x : xs) = f x ++ concatMap f xs

-- The element at an index, counted from 0.
(!!) :: [a] -> Int -> a
list !! index
  | index < 0                             = primNoMatch "!!" ("a negative index, " ++ show index)
  | seq list (index < primRunLength list) = primHeadAt index list
  | otherwise                             = from list index
  where
    from (x : xs) n = if n == 0 then x else from xs (n - 1)
    from [] n =
      primNoMatch "!!" ("an index of " ++ show index ++ " in a list of length " ++ show (index - n))

-- Zipping and splitting ---------------------------------------------------------------------------

-- Combines two lists element by element, as far as the shorter goes.
zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (a : as) (b : bs) = f a b : zipWith f as bs
zipWith _ _        _        = []

-- `zipWith` for three lists.
zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (a : as) (b : bs) (c : cs) = f a b c : zipWith3 f as bs cs
zipWith3 _ _        _        _        = []

-- `zip` for three lists.
zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 as bs cs = zipWith3 (,,) as bs cs

-- Splits a list of pairs into two lists.
unzip :: [(a, b)] -> ([a], [b])
unzip pairs = (map fst pairs, map snd pairs)

-- The first so many elements, and the rest.
splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs
  | n <= 0                      = ([], xs)
  | primIsLazy && n > pieceSize = splitInPieces n xs
  | otherwise                   = (take n xs, drop n xs)

-- Splits a list before the first element that fails a test.
span :: (a -> Bool) -> [a] -> ([a], [a])
span p xs = (front, rest)
  where (front, rest) = spanAt (takeWhile p xs) xs

-- Splits a list before the first element that passes a test.
break :: (a -> Bool) -> [a] -> ([a], [a])
break p xs = span (\x -> not (p x)) xs

-- Joins lists, with a separator between them.
intercalate :: [a] -> [[a]] -> [a]
intercalate _ [] = []
intercalate separator (xs : xss) = xs ++ others xss
  where others []         = []
        others (ys : yss) = separator ++ ys ++ others yss

-- Text --------------------------------------------------------------------------------------------

-- The lines of a text, without their newlines.
lines :: String -> [String]
lines text = primLines text

-- The parts of a text between white space.
words :: String -> [String]
words text = primWords text

-- Joins lines, with a newline after each.
unlines :: [String] -> String
unlines []       = []
unlines (l : ls) = packed l ++ "\n" ++ unlines ls

-- Joins words, with a space between them.
unwords :: [String] -> String
unwords ws = intercalate " " ws

private

extern primLines, primWords :: String -> [String]

-- The same text, in less room. In lazy mode a line has yet to be made, so there is nothing to pack.
packed :: String -> String
packed text = if primIsLazy then text else primPackReady text

extern primPackReady :: String -> String

-- How many characters at the start of a list are packed together, and one of those.
extern primRunLength :: [a] -> Int
extern primHeadAt    :: Int -> [a] -> a

-- The public one is in Prelude.Extra, which is built on this module.
extern seq :: a -> b -> b

extern primIsLazy :: Bool

-- Whether a short list has been made to its end already. It evaluates nothing.
extern primIsFinished :: [a] -> Bool

-- In lazy mode, a second walk that has yet to start keeps all that the first has passed. So `span` and
-- `splitAt` walk a piece at a time, and a pattern binding joins the pieces, which keeps none of them.
pieceSize :: Int
pieceSize = 1000

-- Walking the front twice is quicker than building a pair for each of its elements. Only the first
-- walk applies the test.
spanAt :: [a] -> [a] -> ([a], [a])
spanAt front xs
  | primIsLazy && seq xs (seq front (not (primIsFinished front))) = spanInPieces front xs
  | otherwise = seq rest (front, rest)
  -- The test has been as far as this, so nothing is evaluated early. A thunk would keep `xs`.
  where rest = dropAlong front xs

spanInPieces :: [a] -> [a] -> ([a], [a])
spanInPieces front xs = (leading pieceSize front, rest)
  where
    (more, rest) = past pieceSize front xs

    -- Either branch needs `ys`. A chain of thunks that say so takes no stack.
    leading n (y : ys) = y : seq ys (if n == 1 then more else leading (n - 1) ys)
    leading _ []       = []

    past 0 ahead       ys       = spanInPieces ahead ys
    past n (_ : ahead) (_ : ys) = past (n - 1) ahead ys
    past _ _           ys       = ([], ys)

splitInPieces :: Int -> [a] -> ([a], [a])
splitInPieces n xs
  | n <= pieceSize = (take n xs, drop n xs)
  | otherwise      = (take pieceSize xs ++ more, rest)
  where (more, rest) = case drop pieceSize xs of
          []     -> ([], [])
          others -> splitInPieces (n - pieceSize) others

-- Drops as many elements as the first list has.
dropAlong :: [a] -> [b] -> [b]
dropAlong (_ : ahead) (_ : ys) = dropAlong ahead ys
dropAlong _           ys       = ys
