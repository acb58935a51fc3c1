! Uses every name of the Fortran that the first release emits, and names the arguments.
program user
  use pair
  use four
  implicit none
  character(*), parameter :: line = '(*(g0, 1x))'
  complex(kind(1d0)) :: a(9, 24), b(9, 24), c(9, 24), vector(6), between(5, 5)
  real(kind(1d0)) :: reals(9), matrices(3, 5, 5)
  real :: singles(9)
  integer :: color(5), anticolor(5), k

  a = reshape([(cmplx(mod(7 * k, 11) - 4.5d0, mod(5 * k, 13) - 6.25d0, kind(1d0)), k = 1, size(a))], shape(a))
  b = cshift(a, 1, 2)
  c = cshift(a, 2, 1)

  print line, 'request:', pair_nc, pair_loop, pair_leg_count, pair_parton_count
  print line, 'tree:', pair_tree_size, pair_tree_legs, pair_tree_structure(slot=2)
  print line, 'trace:', pair_trace_size, pair_trace_legs, pair_trace_structure(slot=2)
  print line, 'loop:', pair_loop_size, pair_loop_legs, pair_loop_structure(slot=2)
  print line, 'quark_loop:', pair_quark_loop_size, pair_quark_loop_legs, pair_quark_loop_structure(slot=2)
  print line, 'trace_loop:', pair_trace_loop_size, pair_trace_loop_legs, pair_trace_loop_structure(slot=2)
  print line, 'gluon_tree:', pair_gluon_tree_size, pair_gluon_tree_legs, pair_gluon_tree_structure(slot=2)
  print line, 'gluon_loop:', pair_gluon_loop_size, pair_gluon_loop_legs, pair_gluon_loop_structure(slot=2)
  print line, 'gluon_quark_loop:', pair_gluon_quark_loop_size, pair_gluon_quark_loop_legs, pair_gluon_quark_loop_structure(slot=2)
  print line, 'flow:', pair_flow_count, pair_flow_legs, pair_flow_structure(slot=2)
  print line, 'two_loop:', four_two_loop_size, four_two_loop_legs, four_two_loop_structure(slot=2)
  print line, 'born powers:', pair_born_power_count, pair_born_powers
  print line, 'virtual powers:', pair_virtual_power_count, pair_virtual_powers
  print line, 'tree antiquarks:', four_tree_antiquarks, four_trace_antiquarks
  print line, 'loop antiquarks:', four_loop_antiquarks, four_trace_loop_antiquarks, four_two_loop_antiquarks

  print line, 'pair_born:', pair_born(tree=a(1, :2))
  print line, 'pair_born_sum:', pair_born_sum(tree=a(:2, :9))
  print line, 'pair_leading_color_born:', pair_leading_color_born(tree=a(1, :2))
  print line, 'pair_interference:', pair_interference(bra=a(1, :2), ket=b(1, :2))
  call pair_born_batch(tree=a(:, :2), results=reals)
  print line, 'pair_born_batch:', reals
  call pair_born_batch_split(re=real(a(:, :2)), im=aimag(a(:, :2)), results=reals)
  print line, 'pair_born_batch_split:', reals
  call pair_born_batch_float(re=real(a(:, :2), kind(1.0)), im=real(b(:, :2), kind(1.0)), results=singles)
  print line, 'pair_born_batch_float:', singles
  call pair_apply_matrix(tree=a(1, :2), dual=vector(:2))
  print line, 'pair_apply_matrix:', vector(:2)
  call pair_to_trace_basis(tree=a(1, :2), trace=vector(:2))
  print line, 'pair_to_trace_basis:', vector(:2)
  call pair_born_expansion(tree=a(1, :2), by_power=reals(:3))
  print line, 'pair_born_expansion:', reals(:3)

  print line, 'pair_virtual:', pair_virtual(tree=a(1, :2), loop=b(1, :6), quark_loop=c(1, :6), nf=5d0)
  print line, 'pair_virtual_sum:', pair_virtual_sum(tree=a(:2, :9), loop=b(:6, :9), quark_loop=c(:6, :9), nf=5d0)
  print line, 'pair_loop_squared:', pair_loop_squared(loop=b(1, :6), quark_loop=c(1, :6), nf=5d0)
  print line, 'pair_loop_squared_sum:', pair_loop_squared_sum(loop=b(:6, :9), quark_loop=c(:6, :9), nf=5d0)
  print line, 'pair_tree_loop_interference:', pair_tree_loop_interference(tree=a(1, :2), loop=b(1, :6), quark_loop=c(1, :6), nf=5d0)
  print line, 'pair_loop_interference:', pair_loop_interference(bra_loop=a(1, :6), bra_quark_loop=b(1, :6), &
    ket_loop=c(1, :6), ket_quark_loop=a(2, :6), nf=5d0)
  print line, 'four_virtual:', four_virtual(tree=a(1, :2), loop=b(1, :2))
  print line, 'four_two_loop_virtual:', four_two_loop_virtual(tree=a(1, :2), two_loop=b(1, :2))
  print line, 'four_two_loop_virtual_sum:', four_two_loop_virtual_sum(tree=a(:2, :9), two_loop=b(:2, :9))
  call pair_virtual_batch(tree=a(:, :2), loop=b(:, :6), quark_loop=c(:, :6), nf=5d0, results=reals)
  print line, 'pair_virtual_batch:', reals
  call pair_loop_squared_batch(loop=b(:, :6), quark_loop=c(:, :6), nf=5d0, results=reals)
  print line, 'pair_loop_squared_batch:', reals
  call four_two_loop_virtual_batch(tree=a(:, :2), two_loop=b(:, :2), results=reals)
  print line, 'four_two_loop_virtual_batch:', reals
  call pair_loop_to_trace_basis(loop=b(1, :6), quark_loop=c(1, :6), nf=5d0, trace=vector(:3))
  print line, 'pair_loop_to_trace_basis:', vector(:3)
  call pair_virtual_expansion(tree=a(1, :2), loop=b(1, :6), quark_loop=c(1, :6), by_power=reals(:7))
  print line, 'pair_virtual_expansion:', reals(:7)

  call pair_tree_from_gluons(gluon_tree=a(1, :6), charge=0.5d0, tree=vector(:2))
  print line, 'pair_tree_from_gluons:', vector(:2)
  call pair_loop_from_gluons(gluon_loop=a(1, :), charge=0.5d0, loop=vector)
  print line, 'pair_loop_from_gluons:', vector
  call pair_quark_loop_from_gluons(gluon_quark_loop=a(1, :12), charge=0.5d0, loop_charges=[1d0, -0.25d0], quark_loop=vector)
  print line, 'pair_quark_loop_from_gluons:', vector

  print line, 'pair_correlate_pair:', pair_correlate_pair(tree=a(1, :2), i=4, j=1)
  call pair_correlate(tree=a(1, :2), matrix=matrices(1, :, :))
  print line, 'pair_correlate:', matrices(1, :, :)
  call pair_correlate_batch(tree=a(:3, :2), results=matrices)
  print line, 'pair_correlate_batch:', matrices
  call pair_correlate_between(bra=a(1, :2), ket=b(1, :2), matrix=between)
  print line, 'pair_correlate_between:', between
  call four_apply_correlator(tree=a(1, :2), i=1, j=3, result=vector(:2))
  print line, 'four_apply_correlator:', vector(:2)
  call four_apply_loop_correlator(loop=a(1, :2), i=2, j=4, result=vector(:2))
  print line, 'four_apply_loop_correlator:', vector(:2)
  call pair_flow_weights(tree=a(1, :2), weights=reals(:2))
  print line, 'pair_flow_weights:', reals(:2)
  print line, 'pair_pick_flow:', pair_pick_flow(weights=reals(:2), random=0.9d0)
  call pair_flow_tags(flow=2, color=color, anticolor=anticolor)
  print line, 'pair_flow_tags:', color, anticolor
  call pair_flow_tags(1, color, anticolor, incoming=[.true., .false., .true., .false., .false.])
  print line, 'pair_flow_tags:', color, anticolor
end program
