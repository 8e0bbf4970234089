-- The method fails inside the Prelude's instance, and the message points here.
squared :: Time -> Time
squared t = t * t

main = secOf (squared (sec 2))
