extern checksum :: String -> Int

main = show (checksum "abc")
