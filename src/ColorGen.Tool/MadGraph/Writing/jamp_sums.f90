integer :: at(lanes), first, lane, slot, row, term
real(real64) :: work(2 * lanes, slots), total(2 * lanes)
complex(real64) :: value

do first = 0, helicities - 1, lanes
  ! Lanes beyond the last helicity repeat it.
  do lane = 1, lanes
    at(lane) = min(first + lane, helicities)
  end do
  do slot = 1, plain
    do lane = 1, lanes
      value = amp(at(lane), amplitude(slot))
      work(2 * lane - 1, slot) = real(value)
      work(2 * lane, slot) = aimag(value)
    end do
  end do
  do slot = plain + 1, inputs
    do lane = 1, lanes
      value = amp(at(lane), amplitude(slot))
      work(2 * lane - 1, slot) = -aimag(value)
      work(2 * lane, slot) = real(value)
    end do
  end do

  do slot = inputs + 1, slots
    total = 0
    term = last(slot - 1)
    do while (term < last(slot))
      term = term + 1
      total = total + weight(term) * work(:, source(term))
    end do
    work(:, slot) = total
  end do

  do row = 1, jamps
    do lane = 1, lanes
      jamp(row, at(lane)) = cmplx(work(2 * lane - 1, output(row)), work(2 * lane, output(row)), real64)
    end do
  end do
end do
