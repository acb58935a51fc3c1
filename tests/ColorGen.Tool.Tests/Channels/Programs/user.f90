! Prints what user.c prints.
module checks
  use sums
  implicit none
  integer, parameter :: dp = kind(1d0), legs = sums_leg_count, room = 2000
  complex(dp) :: a(room), b(room), c(room)
contains
  subroutine reals(label, values)
    character(len=*), intent(in) :: label
    real(dp), intent(in) :: values(:)
    print '(a, *(1x, es25.17e3))', label, values
  end subroutine

  subroutine wholes(label, values)
    character(len=*), intent(in) :: label
    integer, intent(in) :: values(:)
    print '(a, *(1x, i0))', label, values
  end subroutine

  function amplitude(slot, ordering)
    integer, intent(in) :: slot, ordering(:)
    complex(dp) :: amplitude
    amplitude = cmplx(ordering(1) + 10 * ordering(3), slot - 1, dp)
  end function

  subroutine trees(channel)
    type(sums_channel), intent(in) :: channel
    real(dp), parameter :: charges(3) = [0.3_dp, -1.2_dp, 0.8_dp]
    complex(dp) :: tree(channel%tree_size), out(channel%tree_size)
    real(dp) :: matrix(legs, legs)
    integer :: ordering(sums_parton_count), ends(channel%line_count), color(legs), anticolor(legs), last
    last = channel%tree_size
    tree = a(:last)
    ends = sums_tree_antiquarks(channel, last)
    call wholes('pdg', channel%pdg)
    call reals('factors', [channel%color_average, channel%symmetry_factor])
    print '(a)', sums_tree_structure(channel, last)
    call wholes('antiquarks', ends)
    call sums_tree_fill(channel, out, amplitude)
    call reals('fill', transfer(out, [0d0]))

    call sums_tree_ordering(channel, last, ordering)
    call reals('reflected', transfer(sums_tree_of_ordering(channel, tree, ordering(size(ordering):1:-1), ends), [0d0]))
    call reals('born', [sums_born(channel, tree), sums_correlate_pair(channel, tree, 1, 4)])
    call sums_correlate(channel, tree, matrix)
    call reals('correlate', [matrix])
#ifdef LOOPS
    if (channel%line_count == 1) call sums_tree_from_gluons(channel, a(:channel%gluon_tree_size), charges(1), out)
#endif
    if (channel%line_count > 1) then
      call sums_tree_from_gluons_by_line(channel, a(:channel%gluon_tree_size), charges(:channel%line_count), out)
    end if
    call reals('photon', transfer(out, [0d0]))
    call sums_flow_tags(channel, channel%flow_count, color, anticolor)
    call wholes('color', color)
    call wholes('anticolor', anticolor)
  end subroutine

#ifdef LOOPS
  subroutine loops(channel)
    type(sums_channel), intent(in) :: channel
    complex(dp) :: batch(3, legs, legs), tripoles(sums_triple_count), full(channel%full_size)
    real(dp) :: doubles(sums_pair_count, sums_pair_count), tripole_batch(3, sums_triple_count)
    associate (tree => channel%tree_size, loop => channel%loop_size, quarks => channel%quark_loop_size)
      call wholes('turns', sums_loop_turns(channel, loop / 2 + 1))
      call wholes('pairs', [sums_pairs(channel)])
      call wholes('triples', [sums_triples(channel)])
      call wholes('powers', [sums_virtual_powers(channel)])
      call reals('virtual', [sums_virtual(channel, a(:tree), b(:loop), c(:quarks), 4.5_dp)])
      call sums_correlate_tree_loop_batch( &
        channel, reshape(a, [3, tree]), reshape(b, [3, loop]), reshape(c, [3, quarks]), 4.5_dp, batch)
      call reals('loop_batch', transfer(batch, [0d0]))
      call sums_correlate_double_sum(channel, reshape(a, [tree, 2]), doubles)
      call reals('double', [doubles])
      call sums_correlate_tripole_batch(channel, reshape(a, [3, tree]), tripole_batch)
      call reals('tripole_batch', [tripole_batch])
      call sums_correlate_tree_loop_tripole(channel, a(:tree), b(:loop), c(:quarks), 4.5_dp, tripoles)
      call reals('loop_tripole', transfer(tripoles, [0d0]))
      call sums_apply_exchange(channel, b(:sums_pair_count), a(:channel%full_size), full)
      call reals('exchange', transfer(full, [0d0]))
    end associate
  end subroutine
#endif
end module

program user
  use checks
  implicit none
  type(sums_channel) :: channel
  integer :: k, order, leg, pdg(legs)
  a = transfer([(mod(k * k, 101) / 50.0_dp - 1, k = 0, 2 * room - 1)], a)
  b = transfer([(mod(k * k, 103) / 50.0_dp - 1, k = 0, 2 * room - 1)], b)
  c = transfer([(mod(k * k, 107) / 50.0_dp - 1, k = 0, 2 * room - 1)], c)
  if (sums_find([21, 21], channel)) print *, 'two particles are a channel'
  if (sums_find([(21, leg = 1, legs)], channel)) print *, 'gluons alone are a channel'
  do k = 1, sums_channel_count
    do order = 1, 2
      pdg = sums_channel_pdg(:, k)
      pdg(3:) = merge(cshift(pdg(3:), 2), pdg(legs:3:-1), order == 1)
      if (.not. sums_find(pdg, channel)) print *, 'not found'
      call trees(channel)
#ifdef LOOPS
      call loops(channel)
#endif
    end do
  end do
end program
