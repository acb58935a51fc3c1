! Finds the row of some particles in the sorted table, and the kernel's number for each leg. It is 0 if they are no channel.
recursive subroutine search_rows_(pdg, incoming, row, kernel_legs)
  integer, intent(in) :: pdg(:), incoming
  integer, intent(out) :: row, kernel_legs(:)
  integer :: order(size(pdg)), leg, place, low, high, same
  do leg = 1, size(pdg)
    do place = leg, incoming + 2, -1
      if (pdg(order(place - 1)) <= pdg(leg)) exit
      order(place) = order(place - 1)
    end do
    order(place) = leg
  end do
  low = 1
  high = size(channel_rows_, 2)
  do while (low <= high)
    row = (low + high) / 2
    do same = 1, size(pdg)
      if (channel_rows_(same, row) /= pdg(order(same))) exit
    end do
    if (same > size(pdg)) then
      kernel_legs(order) = channel_rows_(size(pdg) + 1:2 * size(pdg), row)
      return
    else if (channel_rows_(same, row) < pdg(order(same))) then
      low = row + 1
    else
      high = row - 1
    end if
  end do
  row = 0
  kernel_legs = 0
end subroutine

recursive subroutine refuse_(procedure, cause)
  character(len=*), intent(in) :: procedure, cause
  write (error_unit, '(3a)') procedure, ': ', cause
  flush (error_unit)
  error stop 'a call does not fit its channel'
end subroutine
