! Turns the tags of a kernel's outgoing legs into the channel's. As for one process, lines are numbered by the legs they start on.
recursive subroutine reorder_tags_(kernel_legs, crossed, color, anticolor)
  integer, intent(in) :: kernel_legs(:)
  logical, intent(in) :: crossed(:)
  integer, intent(inout) :: color(:), anticolor(:)
  integer :: starts(size(color)), ends(size(color)), tags(500:500 + size(color)), leg
  starts = max(500, color(kernel_legs))
  ends = max(500, anticolor(kernel_legs))
  tags = 0
  do leg = 1, size(color)
    if (starts(leg) > 500) tags(starts(leg)) = 500 + count(starts(:leg) > 500)
  end do
  color = merge(tags(ends), tags(starts), crossed)
  anticolor = merge(tags(starts), tags(ends), crossed)
end subroutine
