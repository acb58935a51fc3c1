! The colour sum of g g > t t~ g g g as a MadGraph-style code has it: a dense matrix, and a double loop over JAMPs.
module dense_color
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  private
  public :: ncolor, fill_matrix, dense_born

  integer, parameter :: ncolor = 120, gluons(5) = [1, 2, 5, 6, 7]
  real(real64), parameter :: nc = 3
  real(real64) :: cf(ncolor, ncolor)

contains

  ! This is the loop that the emitted module replaces.
  function dense_born(jamp) result(born)
    complex(real64), intent(in) :: jamp(ncolor)
    real(real64) :: born
    complex(real64) :: row
    integer :: i, j
    born = 0
    do i = 1, ncolor
      row = 0
      do j = 1, ncolor
        row = row + cf(j, i) * jamp(j)
      end do
      born = born + real(row * conjg(jamp(i)))
    end do
  end function

  ! JAMP k multiplies T(gluons in their k-th order, 3, 4). The matrix owes nothing to ColorGen, so it is a check too.
  subroutine fill_matrix()
    integer :: i, j, reversed(5)
    do i = 1, ncolor
      reversed(5:1:-1) = order(i)
      do j = 1, ncolor
        cf(j, i) = trace([reversed, order(j)])
      end do
    end do
  end subroutine

  ! The k-th permutation of the gluons, in lexicographic order.
  function order(k)
    integer, intent(in) :: k
    integer :: order(5), place, chosen, rest, ways
    order = gluons
    rest = k - 1
    ways = ncolor
    do place = 1, 5
      ways = ways / (6 - place)
      chosen = place + rest / ways
      rest = mod(rest, ways)
      order(place:chosen) = cshift(order(place:chosen), -1)
    end do
  end function

  ! A trace in which each of five gluons stands twice. By the Fierz identity a gluon either joins its two places, with a
  ! factor 1/2, or is left out, with -1/(2 nc). Each closed colour line then gives nc.
  function trace(word)
    integer, intent(in) :: word(10)
    real(real64) :: trace
    integer :: joined, g, place, next(10), ends(2)
    trace = 0
    do joined = 0, 2**5 - 1
      next = [(mod(place, 10) + 1, place = 1, 10)]
      do g = 1, 5
        ends = pack([(place, place = 1, 10)], word == gluons(g))
        if (btest(joined, g - 1)) next(ends) = next(ends(2:1:-1))
      end do
      trace = trace + nc**cycles(next) * (-1 / nc)**(5 - popcnt(joined)) / 2**5
    end do
  end function

  integer function cycles(next)
    integer, intent(in) :: next(:)
    logical :: seen(size(next))
    integer :: start, place
    seen = .false.
    cycles = 0
    do start = 1, size(next)
      if (.not. seen(start)) cycles = cycles + 1
      place = start
      do while (.not. seen(place))
        seen(place) = .true.
        place = next(place)
      end do
    end do
  end function
end module
