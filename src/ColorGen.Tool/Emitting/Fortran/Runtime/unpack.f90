! Fills the long tables on first use. Threads that come here together all write the same numbers, and only then the pointer.
! Fortran has no fence, and Arm processors reorder memory accesses. So a reader goes through that pointer, since no processor
! reads from an address before it has the address; and a writer does some output first, for which the library takes its locks.
! The text holds whole numbers, highest digit first: the last digit in base 15 from 0, and the others in base 62 from @, without
! the backslash. An index is written as a difference. A constant repeats an earlier one, or is one or two terms.
recursive subroutine unpack_()
  integer, parameter :: long = selected_int_kind(18)
  integer :: line, at
  character(len=12) :: fence
  if (associated(tables_)) return
  line = 1
  at = 1
  !$omp critical (unpacking_)
  if (.not. associated(tables_)) call fill(room_%indices_, room_%constants_, room_%singles_)
  write (fence, '(i0)') line
  tables_ => room_
  !$omp end critical (unpacking_)
contains
  recursive subroutine fill(indices, constants, singles)
    integer, volatile :: indices(0:)
    real(real64), volatile :: constants(0:)
    real(real32), volatile :: singles(0:)
    real(real64) :: constant
    integer(long) :: head
    integer :: k
    head = 0
    do k = 0, size(indices) - 1
      head = head + signed(next())
      indices(k) = int(head)
    end do
    do k = 0, size(constants) - 1
      head = next()
      if (btest(head, 0)) then
        constant = term(head / 2)
        if (terms_ == 2) constant = constant + term(next())
      else
        constant = constants(k - head / 2)
      end if
      constants(k) = constant
      if (k < size(singles)) singles(k) = real(constant, real32)
    end do
  end subroutine

  recursive integer(long) function next()
    integer :: digit
    if (iachar(packed_(line)(at:at)) == iachar(' ')) then
      line = line + 1
      at = 1
    end if
    next = 0
    do
      digit = iachar(packed_(line)(at:at))
      at = at + 1
      if (digit < iachar('@')) exit
      next = 62 * next + digit - iachar('@') - merge(1, 0, digit > iachar('['))
    end do
    next = 15 * next + digit - iachar('0')
  end function

  pure recursive integer(long) function signed(number)
    integer(long), intent(in) :: number
    signed = merge(-(number / 2) - 1, number / 2, btest(number, 0))
  end function

  recursive real(real64) function term(power)
    integer(long), value :: power
    term = scale(real(signed(next()), real64), int(signed(power)))
  end function
end subroutine
