! The legs of a slot, where the slots are all the orders of some legs: so many of those of the first slot, from a start on. In the
! lexicographic order, each digit of slot - 1 in the factorial base picks one of the legs that are left.
pure recursive function ordering_(first, start, moving, slot) result(legs)
  integer, intent(in) :: first(:), start, moving, slot
  integer :: legs(size(first)), orders, rest, place, picked, k
  legs = first
  orders = product([(k, k = 1, moving)])
  rest = slot - 1
  do place = start, start + moving - 2
    orders = orders / (start + moving - place)
    picked = place + rest / orders
    legs(place:picked) = cshift(legs(place:picked), -1)
    rest = mod(rest, orders)
  end do
end function
