-- Each escape is one character, also where two would make a pair in UTF-16.
kind :: String -> String
kind "\xD83C\xDF32"            = "halves"
kind "\x1F332"                 = "tree"
kind ("\xD83C\&\xDF32" ++ _)   = "halves first"
kind _                         = "other"

main = ( map ord "a\xD83C\xDF32🌲", map ord "\55356\
         \\57138"
       , map kind [['\xD83C', '\xDF32'], "🌲", "\xD83C\xDF32!", "\xD83C"] )
