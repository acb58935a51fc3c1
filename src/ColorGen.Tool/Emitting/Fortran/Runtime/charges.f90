! With m photons on a quark loop and the rest on the open line: charge^rest times the mean of the loop's charges^m.
pure recursive subroutine charges_(factors, charge, loop_charges)
  real(real64), intent(out) :: factors(0:)
  real(real64), intent(in) :: charge, loop_charges(:)
  integer :: m
  do m = 0, size(factors) - 1
    factors(m) = charge**(size(factors) - 1 - m) * sum(loop_charges**m) / max(1, size(loop_charges))
  end do
end subroutine
