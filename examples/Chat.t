-- A chat server. Start it with `timber run examples/Chat.t 4000`, then connect from several
-- terminals with `nc localhost 4000`.
module Chat where

import POSIX

struct Room where
  -- Given how to reach a newcomer, it yields the number that the newcomer goes by.
  enter :: (String -> Action) -> Request Int
  say   :: Int -> String -> Action
  leave :: Int -> Action

chatRoom :: Class Room
chatRoom = class
  guests   := []
  arrivals := 0

  tellOthers sender text = do
    forall (number, hear) <- guests, number /= sender do
      hear ("Guest " ++ show sender ++ text ++ "\n")

  enter hear = request
    arrivals := arrivals + 1
    guests   := (arrivals, hear) : guests
    tellOthers arrivals " has joined."
    result arrivals

  say sender line = action
    tellOthers sender (": " ++ line)

  leave sender = action
    guests := [guest | guest@(number, _) <- guests, number /= sender]
    tellOthers sender " has left."

  result Room {..}

-- One of these objects serves each connection.
guest :: Room -> Socket -> Class Connection
guest room socket = class
  me      := 0
  partial := ""

  hear text = action
    socket.outFile.write text

  receive text = action
    forall c <- text, c /= '\r' do
      if c == '\n' then
        room.say me (reverse partial)
        partial := ""
      else
        partial := c : partial

  established = action
    me := <- room.enter hear
    hear ("Welcome, guest " ++ show me ++ ".\n")
    socket.inFile.installR receive

  close = request
    room.leave me

  neterror _ = action
    socket.close

  result Connection {..}

root :: RootType
root world = class
  env  = new posix world
  room = new chatRoom
  result action
    case env.argv of
      array [_, (parse -> Right port@(1 .. 65535))] ->
        env.inet.tcp.listen (Port port) (guest room)
        env.stdout.write ("Listening on port " ++ show port ++ ".\n")
      _ ->
        env.stdout.write "Usage: timber run Chat.t PORT\n"
        env.exit 2
