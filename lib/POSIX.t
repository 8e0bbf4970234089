-- The world outside a reactive program: its arguments, standard streams, files and TCP.
-- No operation blocks, and none raises an error.
module POSIX where

type RootType = World -> Class Action
type Prog     = Action

struct Env where
  argv      :: Array String
  stdin     :: RFile
  stdout    :: WFile
  openR     :: String -> Request (Maybe RFile)
  openW     :: String -> Request (Maybe WFile)
  exit      :: Int -> Request ()
  startTime :: Time
  inet      :: Internet

-- A `World` is the environment already, which is why a root may take either.
posix :: World -> Class Env
posix w = class
  result w

-- Files -------------------------------------------------------------------------------------------

struct Closable where
  close :: Request ()

struct File < Closable where
  seek :: Int -> Request Int

struct RFile < File where
  read     :: Request String
  installR :: (String -> Action) -> Request ()

struct WFile < File where
  write    :: String -> Request Int
  installW :: Action -> Request ()

-- TCP ---------------------------------------------------------------------------------------------

data Host = Host String
data Port = Port Int

instance showHost :: Show Host where
  show (Host name) = name

struct Internet where
  tcp :: Sockets

struct Sockets where
  listen  :: Port -> (Socket -> Class Connection) -> Request Closable
  connect :: Host -> Port -> (Socket -> Class Connection) -> Request ()

struct Socket < Closable where
  inFile     :: RFile
  outFile    :: WFile
  remoteHost :: Host
  remotePort :: Port

struct Connection < Closable where
  established :: Action
  neterror    :: String -> Action

private

-- An open file, a standard stream or a socket.
data Stream

extern primArguments :: Request [String]
extern primStartTime :: Request Time
extern primExit      :: Int -> Request ()

extern primStandardInput, primStandardOutput :: Request Stream
-- The list is empty if the file cannot be opened.
extern primOpenToRead, primOpenToWrite       :: String -> Request [Stream]

extern primRead     :: Stream -> Request String
extern primWrite    :: Stream -> String -> Request Int
extern primSeek     :: Stream -> Int -> Request Int
extern primClose    :: Stream -> Request ()
extern primInstallR :: Stream -> (String -> Action) -> Request ()
extern primInstallW :: Stream -> Action -> Request ()
-- Sets what to do before closing, when a read listener finds that the input has ended.
extern primAtEnd    :: Stream -> Request () -> Request ()

-- These call back with a socket, its peer's address and port, and what went wrong or "".
-- Listening yields the request that stops it.
extern primListen  :: Int -> (Stream -> String -> Int -> String -> Cmd s ()) -> Request (Request ())
extern primConnect :: String -> Int -> (Stream -> String -> Int -> String -> Cmd s ()) -> Request ()

-- What `root` is applied to. The requests of the host need no object of their own.
world :: Cmd s Env
world = do
  arguments <- primArguments
  startTime <- primStartTime
  input <- primStandardInput
  output <- primStandardOutput
  system = new class
    open :: (Stream -> a) -> Request [Stream] -> Request (Maybe a)
    open wrap opening = request
      streams <- opening
      case streams of
        []         -> result Nothing
        stream : _ -> result Just (wrap stream)
    listen (Port port) handler = request
      stop <- primListen port (serve handler)
      result Closable {close = stop}
    connect (Host host) (Port port) handler = primConnect host port (serve handler)
    result Env
      { argv      = array arguments
      , stdin     = readable input
      , stdout    = writable output
      , openR     = \path -> open readable (primOpenToRead path)
      , openW     = \path -> open writable (primOpenToWrite path)
      , exit      = primExit
      , startTime = startTime
      , inet      = Internet {tcp = Sockets {..}}
      }
  result system

readable :: Stream -> RFile
readable s = RFile
  {close = primClose s, seek = primSeek s, read = primRead s, installR = primInstallR s}

writable :: Stream -> WFile
writable s = WFile
  {close = primClose s, seek = primSeek s, write = primWrite s, installW = primInstallW s}

serve :: (Socket -> Class Connection) -> Stream -> String -> Int -> String -> Cmd s ()
serve handler s address port problem = do
  socket = Socket
    { close      = primClose s
    , inFile     = readable s
    , outFile    = writable s
    , remoteHost = Host address
    , remotePort = Port port
    }
  connection = new handler socket
  primAtEnd s connection.close
  (if problem == "" then connection.established else connection.neterror problem)
  result ()
