! The bit of two leg numbers: none, if one of them has no colour.
function choice_(i, j) result(choice)
  integer, intent(in) :: i, j
  integer(int64) :: choice
  integer :: a, b
  call require_range_('leg i', i, size(parton_of_leg_))
  call require_range_('leg j', j, size(parton_of_leg_))
  a = parton_of_leg_(min(i, j))
  b = parton_of_leg_(max(i, j))
  choice = 0
  if (a >= 0 .and. b >= 0) choice = ibset(choice, 8 * a + b)
end function
