-- Without parameters or a signature, a definition has one type, and nothing here says which.
unit = return ()
