complex(real64), intent(in), target :: amp(graphs, helicities)
logical, intent(in) :: good(helicities)
integer, intent(in) :: i, j
real(real64), intent(out) :: terms(orders, orders)

! The links of the last call, and all that they follow from. Comparing that costs far less than one link did, and holds
! whichever of MadGraph's routines has computed or reset the Born in between.
logical, save :: known = .false., known_good(helicities)
complex(real64), save, target :: known_amp(graphs, helicities)
real(real64), save :: links(legs, legs, orders, orders)

complex(real64), save :: trees(slots, orders, helicities)
complex(real64) :: between(legs, legs)
integer :: helicity, count, m, n
interface
  integer(c_int) function memcmp(first, second, bytes) bind(c)
    import
    type(c_ptr), value :: first, second
    integer(c_size_t), value :: bytes
  end function
end interface

if (known) known = all(good .eqv. known_good)
if (known) known = memcmp(c_loc(amp), c_loc(known_amp), size(amp, kind=c_size_t) * (storage_size(amp) / 8)) == 0
if (.not. known) then
  count = 0
  do helicity = 1, helicities
    if (.not. good(helicity)) cycle
    count = count + 1
    call JAMP_SUMS(amp(:, helicity), trees(:, :, count))
  end do
  do m = 1, orders
    call correlate_sum(trees(:, m, :count), links(:, :, m, m))
    do n = 1, m - 1
      links(:, :, m, n) = 0
      do helicity = 1, count
        call correlate_between(trees(:, n, helicity), trees(:, m, helicity), between)
        links(:, :, m, n) = links(:, :, m, n) + real(between)
      end do
      links(:, :, n, m) = links(:, :, m, n)
    end do
  end do
  known_amp = amp
  known_good = good
  known = .true.
end if
terms = links(i, j, :, :)
