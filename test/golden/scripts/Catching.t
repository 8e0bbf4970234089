-- `tryIO` frees the objects whose requests it abandons, and catches nothing but `io-error`.
import POSIX

root :: RootType
root world = class
  loader = new class
    attempts := 0
    result \path -> request
      attempts := attempts + 1
      text <- readFile path
      result (attempts, text)
  result action
    print (<- tryIO (loader "a.txt"))
    writeFile "a.txt" "here"
    print (<- tryIO (loader "a.txt"))
    tryIO (writeFile "a.txt" (error "no text"))
