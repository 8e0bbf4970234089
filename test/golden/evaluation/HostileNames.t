-- Names and text that mean something in JavaScript.
struct Object where
  constructor, toString, tag, a', a_ :: Int

function arguments this = arguments + this

resume = Object {constructor = 1, toString = 2, tag = -1, a' = 4, a_ = 5}

main = show [function resume.constructor resume.toString, resume.tag, resume.a', resume.a_] ++ "`${x}` \\ \"*/ 🌲"
