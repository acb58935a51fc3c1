recursive subroutine wrong_shape_(argument, found, needed)
  character(len=*), intent(in) :: argument
  integer, intent(in) :: found(:), needed(:)
  write (error_unit, '(2a, *(:, 1x, i0))', advance='no') argument, ' has the shape', found
  write (error_unit, '(a, *(1x, i0))') ', but needs', needed
  flush (error_unit)
  error stop 'an array has the wrong shape'
end subroutine

recursive subroutine require_range_(argument, found, last)
  character(len=*), intent(in) :: argument
  integer, intent(in) :: found, last
  if (found >= 1 .and. found <= last) return
  write (error_unit, '(2a, i0, a, i0)') argument, ' is ', found, ', but must be from 1 to ', last
  flush (error_unit)
  error stop 'a number is out of range'
end subroutine

! A spelling is letters up to a 0, with -k for the k-th of the legs.
recursive subroutine spell_(text, spelling, legs)
  character(len=:), allocatable, intent(out) :: text
  integer, intent(in) :: spelling(:), legs(:)
  integer :: k, leg
  text = ''
  do k = 1, size(spelling)
    if (spelling(k) == 0) exit
    if (spelling(k) > 0) then
      text = text // char(spelling(k))
    else
      leg = legs(-spelling(k))
      if (leg >= 10) text = text // char(48 + leg / 10)
      text = text // char(48 + mod(leg, 10))
    end if
  end do
end subroutine
