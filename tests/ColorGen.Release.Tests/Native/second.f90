! Uses every name that the second release added to emitted Fortran, and names the arguments.
program second
  use nnlo
  use lines
  implicit none
  integer, parameter :: d = kind(1d0), t = nnlo_tree_size, l = nnlo_loop_size, q = nnlo_quark_loop_size, f = nnlo_full_size
  character(*), parameter :: line = '(*(g0, 1x))'
  complex(d) :: a(24, 24), b(24, 24), c(24, 24), vector(24), complexes(3, 4, 4)
  real(d) :: reals(3, 6, 6)
  integer :: k

  a = reshape([(cmplx(mod(7 * k, 11) - 4.5d0, mod(5 * k, 13) - 6.25d0, d), k = 1, size(a))], shape(a))
  b = cshift(a, 1, 2)
  c = cshift(a, 2, 1)
  reals = 0
  complexes = 0
  vector = 0

  print line, 'sizes:', nnlo_full_size, nnlo_pair_count, nnlo_triple_count, nnlo_full_structure(slot=2)
  print line, 'lists:', nnlo_pairs, nnlo_triples
  print line, 'tables:', nnlo_full_legs, nnlo_full_antiquarks, nnlo_loop_turns, nnlo_quark_loop_turns
  print line, 'ordering:', nnlo_tree_of_ordering(tree=a(1, :t), legs=[1, 2, 3, 4], antiquarks=nnlo_tree_antiquarks(:, 2))
  print line, 'two loops:', nnlo_tree_two_loop_interference(tree=a(1, :t), two_loop=b(1, :nnlo_two_loop_size))
  print line, 'full:', nnlo_full_interference(bra=a(1, :f), ket=b(1, :f))

  call nnlo_correlate_sum(tree=a(:t, :3), matrix=reals(1, :4, :4))
  call nnlo_flow_weights_sum(tree=a(:t, :3), weights=reals(2, :2, 1))
  call nnlo_flow_weights_batch(tree=a(:3, :t), results=reals(:, 5:, 6))
  call digest('correlate_sum and flow_weights')
  call nnlo_correlate_double(tree=a(1, :t), matrix=reals(1, :, :))
  call nnlo_correlate_double_sum(tree=a(:t, :3), matrix=reals(2, :, :))
  call digest('correlate_double')
  call nnlo_correlate_double_batch(tree=a(:3, :t), results=reals)
  call digest('correlate_double_batch')
  call nnlo_correlate_tripole(tree=a(1, :t), values=reals(1, :4, 1))
  call nnlo_correlate_tripole_sum(tree=a(:t, :3), values=reals(2, :4, 1))
  call nnlo_correlate_tripole_batch(tree=a(:3, :t), results=reals(:, :4, 2))
  call digest('correlate_tripole')
  call nnlo_correlate_loop(loop=b(1, :l), quark_loop=c(1, :q), nf=5d0, matrix=reals(1, :4, :4))
  call nnlo_correlate_loop_sum(loop=b(:l, :3), quark_loop=c(:q, :3), nf=5d0, matrix=reals(2, :4, :4))
  call digest('correlate_loop')
  call nnlo_correlate_loop_batch(loop=b(:3, :l), quark_loop=c(:3, :q), nf=5d0, results=reals(:, :4, :4))
  call digest('correlate_loop_batch')
  call nnlo_correlate_tree_loop(tree=a(1, :t), loop=b(1, :l), quark_loop=c(1, :q), nf=5d0, matrix=complexes(1, :, :))
  call nnlo_correlate_tree_loop_sum(tree=a(:t, :3), loop=b(:l, :3), quark_loop=c(:q, :3), nf=5d0, matrix=complexes(2, :, :))
  call digest('correlate_tree_loop')
  call nnlo_correlate_tree_loop_batch(tree=a(:3, :t), loop=b(:3, :l), quark_loop=c(:3, :q), nf=5d0, results=complexes)
  call digest('correlate_tree_loop_batch')
  call nnlo_correlate_tree_loop_tripole(tree=a(1, :t), loop=b(1, :l), quark_loop=c(1, :q), nf=5d0, values=vector(:4))
  call nnlo_correlate_tree_loop_tripole_sum(tree=a(:t, :3), loop=b(:l, :3), quark_loop=c(:q, :3), nf=5d0, values=vector(5:8))
  call nnlo_correlate_tree_loop_tripole_batch( &
    tree=a(:3, :t), loop=b(:3, :l), quark_loop=c(:3, :q), nf=5d0, results=complexes(:, :, 1))
  call digest('correlate_tree_loop_tripole')

  call nnlo_apply_loop_matrix(tree=a(1, :t), loop_dual=vector(:l), quark_loop_dual=vector(l + 1:l + q))
  call digest('apply_loop_matrix')
  call nnlo_to_full_basis(tree=a(1, :t), full=complexes(1, :f, 1))
  call nnlo_loop_to_full_basis(loop=b(1, :l), quark_loop=c(1, :q), nf=5d0, full=complexes(1, :f, 2))
  call nnlo_two_loop_to_full_basis(two_loop=b(1, :nnlo_two_loop_size), full=complexes(1, :f, 3))
  call nnlo_apply_exchange(weights=a(1, :6), full=b(1, :f), result=complexes(1, :f, 4))
  call digest('exchange')
  call lines_tree_from_gluons_by_line( &
    gluon_tree=a(1, :lines_gluon_tree_size), line_charges=[0.5d0, -0.25d0], tree=vector(:lines_tree_size))
  call digest('tree_from_gluons')
  call lines_loop_from_gluons_by_line( &
    gluon_loop=a(1, :lines_gluon_loop_size), line_charges=[0.5d0, -0.25d0], loop=vector(:lines_loop_size))
  call digest('loop_from_gluons')
  call lines_quark_loop_from_gluons_by_line(gluon_quark_loop=a(1, :lines_gluon_quark_loop_size), &
    line_charges=[0.5d0, -0.25d0], loop_charges=[1d0, 2d0], quark_loop=vector(:lines_quark_loop_size))
  call digest('quark_loop_from_gluons')

contains

  ! Each entry of the outputs is weighted by the square of its place, so two sums stand for all. It then clears them.
  subroutine digest(label)
    character(*), intent(in) :: label
    real(d) :: values(size(reals) + 2 * size(complexes) + 2 * size(vector))
    integer :: place
    values = [reals, real(complexes), aimag(complexes), real(vector), aimag(vector)]
    values = values * [(place**2, place = 1, size(values))]
    print line, label // ':', sum(values), sum(abs(values))
    reals = 0
    complexes = 0
    vector = 0
  end subroutine
end program
