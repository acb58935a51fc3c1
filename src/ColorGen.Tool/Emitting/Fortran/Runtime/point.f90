! Lanes hold the real and the imaginary part of each point.
pure recursive subroutine stage_point_(lanes, values)
  complex(real64), intent(in) :: values(:)
  real(real64), intent(out) :: lanes(2, size(values))
  integer :: slot
  do slot = 1, size(values)
    lanes(:, slot) = [real(values(slot)), aimag(values(slot))]
  end do
end subroutine
