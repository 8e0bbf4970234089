-- An open sequence ends with its type, and a step may be wider than an Int.
data Day = Mon | Tue | Wed | Thu | Fri
data Plan = Rest | Work Day

deriving instance enumDay  :: Enum Day
deriving instance showDay  :: Show Day
deriving instance enumPlan :: Enum Plan
deriving instance showPlan :: Show Plan

onward :: a -> [a] \\ Enum a
onward x = [x ..]

main = unlines
  [ show ([Wed ..], [Fri ..], [Mon, Wed ..], [Mon, Thu ..], [Thu, Wed ..], [Fri, Mon ..])
  , show (onward Thu, onward (), onward Rest, [Work Tue, Work Mon ..])
  , show (map ord ['\x10FFFE' ..], map ord ['\2', '\1' ..])
  , show (onward 2147483646, [-2147483646, -2147483647 ..])
  , show ([-2100000000, 2100000000 ..], [2100000000, -2100000000 ..])
  , show ([-2100000000, 100000000 .. 0], [2100000000, -100000000 .. -2147483647], [2100000000, -100000000 .. 2100000001])
  ]
