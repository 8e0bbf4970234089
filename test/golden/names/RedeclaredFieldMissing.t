import POSIX

struct Shop < Closable where
  close :: Int

corner = Shop {close = 18}
