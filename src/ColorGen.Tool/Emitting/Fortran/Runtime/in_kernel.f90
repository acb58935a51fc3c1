! The subscripts that put an argument in the kernel's order. One of the wrong length stays as it is, for the kernel to refuse.
recursive function in_kernel_(places, length) result(total)
  integer, intent(in) :: places(:), length
  integer :: total(length), k
  total = [(k, k = 1, length)]
  if (length == size(places)) total = places
end function
