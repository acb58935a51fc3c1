! Lanes hold the real and the imaginary part of each point. Those without a point hold 0.
pure subroutine stage_point_(lanes, values)
  complex(real64), intent(in) :: values(:)
  real(real64), intent(out) :: lanes(2, size(values))
  integer :: slot
  do slot = 1, size(values)
    lanes(:, slot) = [real(values(slot)), aimag(values(slot))]
  end do
end subroutine

pure subroutine stage_helicities_(lanes, values)
  complex(real64), dimension(:, :), intent(in) :: values
  real(real64), intent(out) :: lanes(2, wide_points_, size(values, 1))
  complex(real64) :: number
  integer :: slot, point
  if (size(values, 2) < wide_points_) lanes = 0
  do slot = 1, size(values, 1)
    do point = 1, min(wide_points_, size(values, 2))
      number = values(slot, point)
      lanes(:, point, slot) = [real(number), aimag(number)]
    end do
  end do
end subroutine

pure subroutine stage_points_(lanes, values)
  complex(real64), dimension(:, :), intent(in) :: values
  real(real64), intent(out) :: lanes(2, wide_points_, size(values, 2))
  complex(real64) :: number
  integer :: slot, point
  if (size(values, 1) < wide_points_) lanes = 0
  do slot = 1, size(values, 2)
    do point = 1, min(wide_points_, size(values, 1))
      number = values(point, slot)
      lanes(:, point, slot) = [real(number), aimag(number)]
    end do
  end do
end subroutine

pure subroutine stage_real64_(lanes, re, im)
  real(real64), dimension(:, :), intent(in) :: re, im
  real(real64), intent(out) :: lanes(2, wide_points_, size(re, 2))
  complex(real64) :: number
  integer :: slot, point
  if (size(re, 1) < wide_points_) lanes = 0
  do slot = 1, size(re, 2)
    do point = 1, min(wide_points_, size(re, 1))
      number = cmplx(re(point, slot), im(point, slot), real64)
      lanes(:, point, slot) = [real(number), aimag(number)]
    end do
  end do
end subroutine

pure subroutine stage_real32_(lanes, re, im)
  real(real32), dimension(:, :), intent(in) :: re, im
  real(real64), intent(out) :: lanes(2, wide_points_, size(re, 2))
  complex(real64) :: number
  integer :: slot, point
  if (size(re, 1) < wide_points_) lanes = 0
  do slot = 1, size(re, 2)
    do point = 1, min(wide_points_, size(re, 1))
      number = cmplx(re(point, slot), im(point, slot), real64)
      lanes(:, point, slot) = [real(number), aimag(number)]
    end do
  end do
end subroutine
