-- A closed row has `Typed`, whatever the order of its abilities.
ability Ask a where
  ask :: a

ability Beep where
  beep :: ()

plain :: Eff {} Int
plain = return 7

noisy :: Eff {Beep, Ask Int} Int
noisy = do
  beep
  ask

kind :: Any -> String
kind (m :: Eff {} Int)               = show (runEff m)
kind (_ :: Eff {Ask Int} Int)        = "asks"
kind (_ :: Eff {Ask Char, Beep} Int) = "asks for a letter"
kind (_ :: Eff {Ask Int, Beep} Int)  = "asks and beeps"
kind _                               = "other"

main = (map kind [toAny plain, toAny noisy, toAny beep, toAny [plain]], typeOf noisy, typeOf plain)
