! The caller's complex numbers are taken as pairs of reals.
recursive subroutine NAME(amp, jamp)
  use NAME_kernel
  implicit none
  real(real64), intent(in) :: amp(2, graphs)
  real(real64), intent(out) :: jamp(2, jamps)
  real(real64) :: work(2, work_size)
  CALL_ON_POINT
end subroutine
