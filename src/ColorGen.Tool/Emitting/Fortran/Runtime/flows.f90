! Whether all numbers are finite and not negative. Under -ffast-math a comparison may ignore NaN, so this looks at bits: those of
! 0 times a number, plus 0, are all clear unless the number is NaN or infinite.
recursive logical function are_weights_(numbers)
  real(real64), intent(in) :: numbers(:)
  real(real64), volatile :: zero, scaled
  zero = 0
  scaled = sum(numbers * zero)
  are_weights_ = all(transfer(scaled + zero, [0]) == 0) .and. all(numbers >= 0)
end function

recursive function pick_flow_(weights, random) result(picked)
  real(real64), intent(in) :: weights(:), random
  real(real64) :: wanted, passed
  integer :: picked, flow
  if (.not. are_weights_([random, 1 - random])) error stop 'pick_flow: random must lie between 0 and 1'
  if (.not. are_weights_([weights, sum(weights)])) error stop 'pick_flow: weights must be finite and not negative'
  wanted = random * sum(weights)
  passed = 0
  picked = 0
  do flow = 1, size(weights)
    if (passed > wanted) exit
    if (weights(flow) > 0) picked = flow
    passed = passed + weights(flow)
  end do
end function
