-- Strict mode packs the text that `++` copies. No element may change on the way.
nested :: Int -> String -> String
nested 0 s = s
nested n s = concat ["<" ++ show n ++ "tag>", nested (n - 1) s, "é"]

halves :: [Float]
halves = concat [map (fromInt @ ord) "abcd", [0.5, -0.0, 70000.0], [1.0]]

codes :: [Int]
codes = concat [[-1], map ord "abcd", [55296, 65536], [7]]

long = concat (replicate 3 (concat (replicate 3000 "word ")))

main = unlines [nested 3 "a😀b", show halves, show (concat [codes, codes]), show (length long), take 12 (drop 4090 long)]
