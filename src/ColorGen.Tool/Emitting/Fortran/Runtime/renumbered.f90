! A number that is no leg stays as it is, for the kernel to refuse.
recursive function renumbered_(numbers, legs) result(total)
  integer, intent(in) :: numbers(:), legs(:)
  integer :: total(size(legs))
  total = merge(numbers(max(1, min(size(numbers), legs))), legs, legs >= 1 .and. legs <= size(numbers))
end function
