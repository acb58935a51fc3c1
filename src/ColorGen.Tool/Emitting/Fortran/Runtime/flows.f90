! Whether a number is finite and not negative. It reads the bits, since -ffast-math lets a comparison ignore NaN.
elemental logical function is_weight_(number)
  real(real64), intent(in) :: number
  integer(int64) :: bits
  bits = transfer(number, bits)
  is_weight_ = ishft(bits, -52) < 2047 .or. ishft(bits, 1) == 0
end function

function pick_flow_(weights, random) result(picked)
  real(real64), intent(in) :: weights(:), random
  real(real64) :: wanted, passed
  integer :: picked, flow
  if (.not. (is_weight_(random) .and. random <= 1)) error stop 'pick_flow: random must lie between 0 and 1'
  if (.not. (all(is_weight_(weights)) .and. is_weight_(sum(weights)))) then
    error stop 'pick_flow: weights must be finite and not negative'
  end if
  wanted = random * sum(weights)
  passed = 0
  picked = 0
  do flow = 1, size(weights)
    if (passed > wanted) exit
    if (weights(flow) > 0) picked = flow
    passed = passed + weights(flow)
  end do
end function
