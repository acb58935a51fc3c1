! The caller's complex numbers are taken as pairs of reals. The kernel reads several helicities side by side.
recursive subroutine NAME(helicities, amp, jamp)
  use NAME_kernel
  implicit none
  integer, parameter :: lanes = POINTS
  integer, intent(in) :: helicities
  real(real64), intent(in) :: amp(2, helicities, graphs)
  real(real64), intent(out) :: jamp(2, jamps, helicities)
  real(real64), allocatable :: work(:, :), output(:, :, :), tile(:, :, :)
  integer :: first, count, lane
  allocate(work(2 * lanes, work_size), output(2, lanes, jamps))
  do first = 1, helicities, lanes
    count = min(lanes, helicities - first + 1)
    if (count == lanes) then
      CALL_IN_PLACE
    else
      allocate(tile(2, lanes, graphs), source=0.0_real64)
      tile(:, :count, :) = amp(:, first:, :)
      CALL_ON_TILE
    end if
    do lane = 1, count
      jamp(:, :, first + lane - 1) = output(:, lane, :)
    end do
  end do
end subroutine
