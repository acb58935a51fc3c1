! The case that a kernel runs for two leg numbers.
recursive function choice_(i, j, legs) result(choice)
  integer, intent(in) :: i, j, legs
  integer :: choice
  call require_range_('leg i', i, legs)
  call require_range_('leg j', j, legs)
  choice = pair_cases_((i - 1) * legs + j)
end function
