! A helicity's slots lie together, but a kernel needs four helicities side by side. Lanes without one hold 0.
pure recursive subroutine stage_helicities_(lanes, values)
  complex(real64), intent(in) :: values(:, :)
  real(real64), intent(out) :: lanes(2, 4, size(values, 1))
  integer :: slot, point
  if (size(values, 2) == 4) then
    do slot = 1, size(values, 1)
      do point = 1, 4
        lanes(:, point, slot) = [real(values(slot, point)), aimag(values(slot, point))]
      end do
    end do
  else
    lanes = 0
    do point = 1, size(values, 2)
      lanes(1, point, :) = real(values(:, point))
      lanes(2, point, :) = aimag(values(:, point))
    end do
  end if
end subroutine
