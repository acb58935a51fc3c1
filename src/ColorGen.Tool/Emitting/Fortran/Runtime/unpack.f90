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
  if (.not. associated(tables_)) call fill_(room_%indices_, room_%constants_, room_%singles_)
  write (fence, '(i0)') line
  tables_ => room_
  !$omp end critical (unpacking_)
contains
  recursive subroutine fill_(indices, constants, singles)
    integer, volatile :: indices(0:)
    real(real64), volatile :: constants(0:)
    real(real32), volatile :: singles(0:)
    real(real64) :: constant
    integer(long) :: head
    integer :: k
    head = 0
    do k = 0, size(indices) - 1
      head = head + signed_(next_())
      indices(k) = int(head)
    end do
    do k = 0, size(constants) - 1
      head = next_()
      if (btest(head, 0)) then
        constant = term_(head / 2)
        if (terms_ == 2) constant = constant + term_(next_())
      else
        constant = constants(k - head / 2)
      end if
      constants(k) = constant
      if (k < size(singles)) singles(k) = real(constant, real32)
    end do
  end subroutine

  recursive integer(long) function next_()
    integer :: digit
    if (iachar(packed_(line)(at:at)) == iachar(' ')) then
      line = line + 1
      at = 1
    end if
    next_ = 0
    do
      digit = iachar(packed_(line)(at:at))
      at = at + 1
      if (digit < iachar('@')) exit
      next_ = 62 * next_ + digit - iachar('@') - merge(1, 0, digit > iachar('['))
    end do
    next_ = 15 * next_ + digit - iachar('0')
  end function

  pure recursive integer(long) function signed_(number)
    integer(long), intent(in) :: number
    signed_ = merge(-(number / 2) - 1, number / 2, btest(number, 0))
  end function

  recursive real(real64) function term_(power)
    integer(long), value :: power
    term_ = scale(real(signed_(next_()), real64), int(signed_(power)))
  end function
end subroutine
