-- Counts lines, words and characters, like `wc`: of the files that are named, or else of standard input.
-- test: stdin "It was a bright cold day.\n\nThe café was shut.\n"
module WordCount where

struct Counts where
  lineCount, wordCount, charCount :: Int

count :: String -> Counts
count text = Counts
  { lineCount = length (filter (== '\n') text)
  , wordCount = length (words text)
  , charCount = length text
  }

report :: String -> [Counts] -> IO ()
report name counts = putStrLn (concatMap column [(.lineCount), (.wordCount), (.charCount)] ++ label)
  where column field = padLeft 8 ' ' (show (sum (map field counts)))
        label        = if null name then "" else " " ++ name

-- A file that cannot be read is reported, and the others are still counted.
countFile :: String -> IO (Maybe Counts)
countFile path = do
  outcome <- tryIO (readFile path)
  case outcome of
    Left problem -> do
      putErrLn problem
      return Nothing
    Right text -> do
      let counts = count text
      report path [counts]
      return (Just counts)

main = do
  paths <- getArgs
  if null paths then do
    text <- getContents
    report "" [count text]
  else do
    results <- mapM countFile paths
    when (length paths > 1) (report "total" (catMaybes results))
    when (any isNothing results) (exitWith 1)
