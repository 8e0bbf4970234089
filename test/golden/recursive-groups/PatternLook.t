-- To look into a variable is to look into the forward reference that it stands for.
main = middle
  where (front, back) = (1 : back, later)
        middle        = [head back]
        later         = 2 : middle
