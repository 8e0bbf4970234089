main = do
  writeFile "notes.txt" "één\r\n"
  earlier <- readFile "notes.txt"
  appendFile "notes.txt" "two\n"
  print (length earlier, length (lines (<- readFile "notes.txt")), size (<- readBytes "notes.txt"))
  writeBytes "wide.txt" (array [0xFF, 0xFE, 104, 0, 0xAC, 0x20])
  putStrLn (<- readFile "wide.txt")
  print (<- tryIO (writeBytes "wide.txt" (array [1, 256])))
  print (<- tryIO (length $^ readFile "wide.txt"))
  print (<- (pure (,) $* getArgs $* getEnv "toString"))
  print (encodeUtf8 "aé€🌲", map ord (decodeUtf8 [97, 0xC3, 0xA9, 0xE9, 0xC0, 0x80, 0xF0, 0x9F, 0x8C, 0xB2]))
  readFile "absent.txt"
