-- A loop of `Eff` counts through a range, and makes no list.
import Abilities

visit :: Int -> Eff {State Int} ()
visit n = forM_ [1 .. n] put

main = snd (runEff (runState 0 (visit 3)))
