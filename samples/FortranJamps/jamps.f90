! Sums the JAMPs of g g > t t~ g g g over colours and helicities, by a dense loop and by the emitted module.
program jamps
  use, intrinsic :: iso_fortran_env, only: real64
  use dense_color, only: ncolor, fill_matrix, dense_born
  use ttggg, only: ttggg_born, ttggg_born_sum
  implicit none

  integer, parameter :: nhel = 128, events = 100
  character(len=*), parameter :: ways(3) = [character(len=16) :: 'dense loop', 'ttggg_born', 'ttggg_born_sum']
  complex(real64), allocatable :: jamp(:, :, :)
  real(real64), allocatable :: parts(:, :, :, :)
  real(real64) :: totals(3), start, finish
  integer :: way, event, h

  ! The trace basis assumes no relation between JAMPs, so any numbers serve to compare the sums.
  allocate(parts(ncolor, nhel, events, 2))
  call random_number(parts)
  jamp = cmplx(parts(:, :, :, 1) - 0.5, parts(:, :, :, 2) - 0.5, real64)
  call fill_matrix()

  totals = 0
  do way = 1, 3
    call cpu_time(start)
    do event = 1, events
      select case (way)
      case (1)
        totals(way) = totals(way) + sum([(dense_born(jamp(:, h, event)), h = 1, nhel)])
      case (2)
        totals(way) = totals(way) + sum([(ttggg_born(jamp(:, h, event)), h = 1, nhel)])
      case (3)
        totals(way) = totals(way) + ttggg_born_sum(jamp(:, :, event))
      end select
    end do
    call cpu_time(finish)
    print '(a, es22.13, f10.0, a)', ways(way), totals(way), 1e9 * (finish - start) / (events * nhel), ' ns a helicity'
  end do

  if (.not. all(abs(totals / totals(1) - 1) < 1e-12_real64)) error stop 'The sums differ.'
  print '(a)', 'The sums agree.'
end program
