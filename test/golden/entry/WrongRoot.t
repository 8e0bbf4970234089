root = class
  result action
    result ()
