-- A field that comes from another module may be declared again. The two are different selectors.
import POSIX

struct Door < Closable where
  close :: Request ()

logger env = class
  note text = request
    env.stdout.write (text ++ "\n")
    result ()
  result note

door noting = class
  close = noting "shut"
  result Door {..}

shut :: Closable -> Request ()
shut thing = thing.POSIX.close

root world = class
  env = new posix world
  noting = new logger env
  front = new door noting
  result action
    shut front
    front.close
    back = Door {close = noting "own", POSIX.close = noting "inherited"}
    shut back
    back.close
    Door {..} = back
    close
    side = {POSIX.close = noting "a plain Closable"}
    shut side
    shut (Door {POSIX.close = noting "written", ..})
    copy = struct
      Door {..} = back
    shut copy
    copy.close
