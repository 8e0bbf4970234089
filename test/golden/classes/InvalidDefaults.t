answer = 42

default answer < intInt
default intInt < numFloat
default intFloat < intInt
