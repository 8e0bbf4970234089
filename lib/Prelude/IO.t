-- Input and output for scripts. Any command may use these. Those that read wait for their input.
module Prelude.IO where

-- A procedure without state. One that a class with state is to run has the type `Cmd s a`.
type IO = Cmd ()

instance functorCmd :: Functor (Cmd s) where
  f $^ command = do
    x <- command
    result f x

instance applicativeCmd :: Applicative (Cmd s) where
  f $^ command = do
    x <- command
    result f x
  first $* second = do
    f <- first
    x <- second
    result f x
  pure x = do result x

-- Standard output and standard error --------------------------------------------------------------

-- Writes a text.
putStr :: String -> Cmd s ()
putStr text = do putText False False text

-- Writes a text and a newline.
putStrLn :: String -> Cmd s ()
putStrLn text = do putText False True text

-- Writes a text to standard error.
putErr :: String -> Cmd s ()
putErr text = do putText True False text

-- Writes a text and a newline to standard error.
putErrLn :: String -> Cmd s ()
putErrLn text = do putText True True text

-- Writes a value as `show` gives it, and a newline.
print :: a -> Cmd s () \\ Show a
print x = do putStrLn (show x)

-- Writes a line to standard error, and then gives its second argument.
extern trace :: String -> a -> a

-- Standard input ----------------------------------------------------------------------------------

-- The next line without its newline, or `Nothing` at the end of input.
getLine :: Cmd s (Maybe String)
getLine = do result optional (<- primGetLine)

-- All the rest of the input. Lazy mode reads it as it is needed.
getContents :: Cmd s String
getContents = primGetContents

-- Writes what a function makes of all the input.
interact :: (String -> String) -> Cmd s ()
interact f = do
  input <- getContents
  putStr (f input)

-- Sends the action once, after the last piece that `installR` delivers from standard input.
atEndOfInput :: Action -> Cmd s ()
atEndOfInput finish = primAtEndOfInput finish

-- Files -------------------------------------------------------------------------------------------

-- The text of a file, as it is now.
readFile :: String -> Cmd s String
readFile path = primReadFile path

-- Replaces the text of a file. If that fails, the file holds what it did before.
writeFile :: String -> String -> Cmd s ()
writeFile path text = withBuffered text (primWriteFile path)

-- Adds text to the end of a file. If that fails, the file holds what it did before.
appendFile :: String -> String -> Cmd s ()
appendFile path text = withBuffered text (primAppendFile path)

-- The bytes of a file.
readBytes :: String -> Cmd s (Array Int)
readBytes path = primReadBytes path

-- Replaces a file with these bytes, each from 0 to 255.
writeBytes :: String -> Array Int -> Cmd s ()
writeBytes path bytes = primWriteBytes path bytes

-- Gives `Left` and the message if the command fails with `io-error`.
tryIO :: Cmd s a -> Cmd s (Either String a)
tryIO command = primCatchIO (do result Right (<- command)) Left

-- The process -------------------------------------------------------------------------------------

-- The program's arguments, without its own path.
getArgs :: Cmd s [String]
getArgs = do result drop 1 (<- primArguments)

-- The value of an environment variable, if it is set.
getEnv :: String -> Cmd s (Maybe String)
getEnv name = do result optional (<- primGetEnv name)

-- Ends the program with an exit status.
exitWith :: Int -> Cmd s a
exitWith status = primExit status

-- UTF-8 -------------------------------------------------------------------------------------------

-- As in POSIX's streams, a byte that is part of no character is the `Char` whose code is 0xDC00 more.
encodeUtf8 :: String -> [Int]
encodeUtf8 [] = []
encodeUtf8 (c : cs)
  | n < 0x80                   = n : encodeUtf8 cs
  | n < 0x800                  = 0xC0 + n `div` 64 : trailing 1 : encodeUtf8 cs
  | n >= 0xDC80 && n <= 0xDCFF = n - 0xDC00 : encodeUtf8 cs
  | not (isScalar n)           = encodeUtf8 (chr 0xFFFD : cs)
  | n < 0x10000                = 0xE0 + n `div` 4096 : trailing 64 : trailing 1 : encodeUtf8 cs
  | otherwise = 0xF0 + n `div` 262144 : trailing 4096 : trailing 64 : trailing 1 : encodeUtf8 cs
  where n = ord c
        trailing :: Int -> Int
        trailing unit = 0x80 + n `div` unit `mod` 64

decodeUtf8 :: [Int] -> String
decodeUtf8 [] = []
decodeUtf8 (b : bs)
  | b < 0 || b > 0xFF = chr 0xFFFD : decodeUtf8 bs
  | b < 0x80          = chr b : decodeUtf8 bs
  | b < 0xC0          = stray ()
  | b < 0xE0          = gather 1 0x80 (b - 0xC0) bs
  | b < 0xF0          = gather 2 0x800 (b - 0xE0) bs
  | otherwise         = gather 3 0x10000 (b - 0xF0) bs
  where stray () = chr (0xDC00 + b) : decodeUtf8 bs
        -- A code below `least` has a shorter form, which is the only valid one.
        gather :: Int -> Int -> Int -> [Int] -> String
        gather 0 least code rest =
          if code >= least && isScalar code then chr code : decodeUtf8 rest else stray ()
        gather missing least code (next : rest)
          | next >= 0x80 && next < 0xC0 = gather (missing - 1) least (64 * code + next - 0x80) rest
        gather _ _ _ _ = stray ()

private

data TextBuffer

extern primPutPiece     :: Bool -> Bool -> String -> Cmd s String
extern primGetLine      :: Cmd s [String]
extern primGetContents  :: Cmd s String
extern primAtEndOfInput :: Action -> Cmd s ()
extern primReadFile     :: String -> Cmd s String
extern primNewBuffer    :: Cmd s TextBuffer
extern primBufferPiece  :: TextBuffer -> String -> Cmd s String
extern primWriteFile, primAppendFile :: String -> TextBuffer -> Cmd s ()
extern primReadBytes  :: String -> Cmd s (Array Int)
extern primWriteBytes :: String -> Array Int -> Cmd s ()
extern primCatchIO    :: Cmd s a -> (String -> a) -> Cmd s a
extern primArguments  :: Cmd s [String]
extern primGetEnv     :: String -> Cmd s [String]
extern primExit       :: Int -> Cmd s a

putText :: Bool -> Bool -> String -> Cmd s ()
putText isError endsLine text = do
  case <- primPutPiece isError endsLine text of
    []   -> result ()
    rest -> putText isError endsLine rest

-- Only tail calls get the text, so the part that is in the buffer can be freed.
withBuffered :: String -> (TextBuffer -> Cmd s ()) -> Cmd s ()
withBuffered text write = do fillBuffer (<- primNewBuffer) text write

fillBuffer :: TextBuffer -> String -> (TextBuffer -> Cmd s ()) -> Cmd s ()
fillBuffer buffer text write = do
  case <- primBufferPiece buffer text of
    []   -> write buffer
    rest -> fillBuffer buffer rest write

-- The runtime knows no constructors but those of lists.
optional :: [a] -> Maybe a
optional []      = Nothing
optional (x : _) = Just x

isScalar :: Int -> Bool
isScalar code = code < 0xD800 || code > 0xDFFF && code <= 0x10FFFF

-- How a procedure starts that is typed at the prompt, given the text for its result.
startShowing :: (a -> String) -> Cmd s a -> Cmd s ()
startShowing describe script = do putStrLn (describe (<- script))
