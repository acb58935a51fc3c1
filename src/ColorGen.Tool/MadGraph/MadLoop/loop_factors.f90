
! The products of the table with the conjugate Born amplitudes. They are kept until those amplitudes change.
module NAME_PRECISION
  use NAME
  implicit none
  integer, parameter :: wp = KIND
  complex(wp), save :: weight(weights), known(columns), work(0:slots)
  logical, save :: started = .false.

contains

  subroutine update(amp, numerators, denominators)
    complex(wp), intent(in) :: amp(columns)
    integer, intent(in) :: numerators(rows, columns), denominators(rows, columns)
    complex(wp) :: total
    integer :: slot, term

    if (started) then
      if (all(amp == known)) return
    else
      BANNER
      call require_same_table(numerators, denominators)
      weight = cmplx(real(real_part, wp) / denominator, real(imaginary_part, wp) / denominator, wp)
      started = .true.
    end if
    known = amp
    work(0) = 0
    work(1:columns) = conjg(amp)
    do slot = columns + 1, slots
      total = 0
      do term = last(slot - 1) + 1, last(slot)
        total = total + weight(weight_of(term)) * work(source(term))
      end do
      work(slot) = total
    end do
  end subroutine
end module

! Adds the product of one row with the conjugate Born amplitudes to the sum of each split order.
subroutine NAME_row_PRECISION(row, amp, numerators, denominators, sums)
  use NAME_PRECISION
  implicit none
  integer, intent(in) :: row, numerators(rows, columns), denominators(rows, columns)
  complex(wp), intent(in) :: amp(columns)
  complex(wp), intent(inout) :: sums(*)
  integer :: order

  call update(amp, numerators, denominators)
  do order = 1, orders
    sums(born_order(order)) = sums(born_order(order)) + work(slot_of(order, row))
  end do
end subroutine

! The real part of the interference of the counterterms of one split order with the Born diagrams of another, for one power of
! 1/epsilon.
subroutine NAME_counterterms_PRECISION(power, loop, born, ampl, amp, numerators, denominators, total)
  use NAME_PRECISION
  implicit none
  integer, intent(in) :: power, loop, born, numerators(rows, columns), denominators(rows, columns)
  complex(wp), intent(in) :: ampl(3, counterterms), amp(columns)
  real(wp), intent(out) :: total
  integer :: order, row

  call update(amp, numerators, denominators)
  order = count(born_order <= born)
  total = 0
  do row = 1, counterterms
    if (loop_order(row) == loop) total = total + real(ampl(power, row) * work(slot_of(order, row)))
  end do
end subroutine
