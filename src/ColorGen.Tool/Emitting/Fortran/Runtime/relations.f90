! The tree of any ordering from those of a minimal basis. The Kleiss-Kuijf relation brings two legs side by side, and Melia's
! turns each further quark line the way that the basis has it. A pairing is a quark and its antiquark for each line. The order
! lists the slots by their legs, and is empty if they are sorted already.
recursive function tree_of_ordering_(slots, order, pairings, tree, legs, antiquarks) result(total)
  integer, intent(in) :: slots(:, :), order(:), pairings(:, :), legs(:)
  complex(real64), intent(in) :: tree(:)
  integer, intent(in), optional :: antiquarks(:)
  complex(real64) :: total
  integer :: pairing(size(pairings, 1)), n, k, fitting
  logical :: fits
  n = size(legs)
  if (.not. all([(any(legs == slots(k, 1)), k = 1, n)])) error stop 'tree_of_ordering: legs must hold every coloured leg once'
  fitting = 0
  do k = 1, size(pairings, 2)
    fits = .not. crosses_(pairings(:, k), legs)
    if (present(antiquarks)) fits = all(pairings(2::2, k) == antiquarks)
    if (fits) pairing = pairings(:, k)
    if (fits) fitting = fitting + 1
  end do
  if (fitting > 1) error stop 'tree_of_ordering: several pairings of the quarks fit this ordering, so it needs antiquarks'
  if (fitting == 0 .and. present(antiquarks)) error stop 'tree_of_ordering: the basis has no pairing with these antiquarks'
  total = 0
  if (fitting == 1) call add_tree_()
contains
  pure recursive integer function place_(list, leg)
    integer, intent(in) :: list(:), leg
    place_ = minloc(abs(list - leg), 1)
  end function

  pure recursive logical function crosses_(lines, list)
    integer, intent(in) :: lines(:), list(:)
    integer :: places(size(lines)), a
    logical :: inside(size(lines))
    places = [(place_(list, lines(a)), a = 1, size(lines))]
    crosses_ = .false.
    do a = 3, size(lines), 2
      inside = (places < places(a)) .neqv. (places < places(a + 1))
      crosses_ = crosses_ .or. any(inside(1:a - 1:2) .neqv. inside(2:a - 1:2))
    end do
  end function

  ! Writes the next merging of two lists, or is false after the last. Start with places = 2^size(first) - 1.
  recursive logical function shuffled_(places, first, second, merged)
    integer, intent(inout) :: places, merged(:)
    integer, intent(in) :: first(:), second(:)
    integer :: at, taken, lowest
    shuffled_ = places < 2**size(merged)
    if (.not. shuffled_) return
    taken = 0
    do at = 1, size(merged)
      if (btest(places, at - 1)) then
        taken = taken + 1
        merged(at) = first(taken)
      else
        merged(at) = second(at - taken)
      end if
    end do
    if (places == 0) then
      places = 2**size(merged)
    else
      lowest = 2**trailz(places)
      places = ior(places + lowest, ieor(places, places + lowest) / lowest / 4)
    end if
  end function

  ! A(1, a, 2, b) = (-1)^|a| times the sum of A(1, 2, s) over the shuffles s of a reversed with b.
  recursive subroutine add_tree_()
    integer :: ordering(n), rotated(n), split, places
    ordering(1:2) = [slots(n, 1), slots(1, 1)]
    if (size(pairing) > 0) ordering(1:2) = [slots(1, 1), pairing(place_(pairing, slots(1, 1)) - 1)]
    rotated = cshift(legs, place_(legs, ordering(1)) - 1)
    split = place_(rotated, ordering(2))
    places = 2**(split - 2) - 1
    do while (shuffled_(places, rotated(split - 1:2:-1), rotated(split + 1:), ordering(3:)))
      call add_adjacent_(ordering, (-1)**split)
    end do
  end subroutine

  ! The first two legs are in place. For a line that points the wrong way, with u before and v behind it inside the next line
  ! out, A(u qbar w q v) = -(-1)^|w| times the sum of A(u1 q s qbar v2) over u = u1 u2, v = v1 v2, and the shuffles s of u2,
  ! w reversed and v1.
  recursive subroutine add_adjacent_(list, factor)
    integer, intent(in) :: list(:), factor
    integer :: ordering(n), with_left(n), ends(2), opens, closes, first, last, line, left, right, length, outer, inner
    if (crosses_(pairing, list)) return
    opens = 0
    closes = 0
    do line = 1, size(pairing), 2
      opens = place_(list, pairing(line + 1))
      closes = place_(list, pairing(line))
      if (opens > 1 .and. opens < closes) exit
    end do
    if (.not. (opens > 1 .and. opens < closes)) then
      total = total + factor * tree(slot_of_(cshift(list, place_(list, slots(1, 1)) - 1)))
      return
    end if
    first = 3
    last = n
    do line = 1, size(pairing), 2
      ends = [place_(list, pairing(line)), place_(list, pairing(line + 1))]
      if (first <= minval(ends) .and. minval(ends) < opens .and. opens < maxval(ends)) then
        first = minval(ends) + 1
        last = maxval(ends) - 1
      end if
    end do
    do left = first, opens
      do right = closes, last
        ordering = list
        ordering([left, right]) = list([closes, opens])
        length = closes - left - 1
        outer = 2**(opens - left) - 1
        do while (shuffled_(outer, list(left:opens - 1), list(closes - 1:opens + 1:-1), with_left(:length)))
          inner = 2**length - 1
          do while (shuffled_(inner, with_left(:length), list(closes + 1:right), ordering(left + 1:right - 1)))
            call add_adjacent_(ordering, (-1)**(closes - opens) * factor)
          end do
        end do
      end do
    end do
  end subroutine

  recursive integer function slot_of_(wanted)
    integer, intent(in) :: wanted(:)
    integer :: low, high, middle, at, places(n)

    ! With at most one line, the slots are all the orders of all legs but two. So only the first need be listed.
    if (size(pairing) <= 2) then
      places = [(place_(slots(:, 1), wanted(at)), at = 1, n)]
      high = n - 1 + size(pairing) / 2
      slot_of_ = 0
      do at = high - n + 3, high
        slot_of_ = slot_of_ * (high - at + 1) + count(places(at + 1:high) < places(at))
      end do
      slot_of_ = slot_of_ + 1
      return
    end if
    low = 1
    high = size(slots, 2)
    do
      middle = (low + high) / 2
      slot_of_ = middle
      if (size(order) > 0) slot_of_ = order(middle) + 1
      if (low >= high .or. all(slots(:, slot_of_) == wanted)) return
      at = maxloc(merge(1, 0, slots(:, slot_of_) /= wanted), 1)
      if (slots(at, slot_of_) < wanted(at)) low = middle + 1
      if (slots(at, slot_of_) > wanted(at)) high = middle
    end do
  end function
end function
