main = head []
