! Whether a number is finite and not negative. Under -ffast-math a comparison may ignore NaN, so this looks at bits: those of
! 0 times a number, plus 0, are all clear unless the number is NaN or infinite.
impure elemental logical function is_weight_(number)
  real(real64), intent(in) :: number
  real(real64), volatile :: zero, scaled
  zero = 0
  scaled = number * zero
  is_weight_ = all(transfer(scaled + zero, [0]) == 0) .and. number >= 0
end function

function pick_flow_(weights, random) result(picked)
  real(real64), intent(in) :: weights(:), random
  real(real64) :: wanted, passed
  integer :: picked, flow
  if (.not. all(is_weight_([random, 1 - random]))) error stop 'pick_flow: random must lie between 0 and 1'
  if (.not. all(is_weight_([weights, sum(weights)]))) error stop 'pick_flow: weights must be finite and not negative'
  wanted = random * sum(weights)
  passed = 0
  picked = 0
  do flow = 1, size(weights)
    if (passed > wanted) exit
    if (weights(flow) > 0) picked = flow
    passed = passed + weights(flow)
  end do
end function
