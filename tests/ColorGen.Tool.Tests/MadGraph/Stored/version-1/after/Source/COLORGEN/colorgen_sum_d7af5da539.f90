! Colour sums for triplet triplet~ octet octet. Written by ColorGen 0.1.0; do not edit.
!
! Request: "triplet triplet~ octet octet", Loop = 0, Nc = 3, Basis = Trace, Normalization = Half, TreeStructures
! = a list of 3.
! Legs: 1 = triplet, 2 = triplet~, 3 = octet, 4 = octet.
!
! TENSORS
! The generators t^a of SU(N) have tr(t^a t^b) = delta^ab/2. Every leg counts as outgoing. In a structure, a
! number is the colour of that leg, any other index is summed, and Nc is N. I is the imaginary unit, CA is N, CF
! is (N^2 - 1)/(2 N), and TR is 1/2.
!   T(a,...,b,i,j) = (t^a ... t^b)_ij, from quark i to antiquark j; T(i,j) is delta_ij
!   Tr(a,...,b) = tr(t^a ... t^b)
!
! BASES
! An amplitude is the sum over its slots of a subamplitude times a colour structure. Each line below gives a
! slot, counted from 0, its subamplitude and its structure.
!
! Tree (3): The slots of a tree. A[k] is the whole coefficient of structure k of the request's list.
!    0  A[0]  T(1,2) Tr(3,4)
!    1  A[1]  T(3,4,1,2)
!    2  A[2]  T(4,3,1,2)
!
! SUMS
! |x> is the sum of x's entries times their colour structures, and <x|y> the sum over colours of conj(x) y. No
! sum has couplings, averages or symmetry factors. A span is in the basis of its own name, unless another is
! given.
!   Born(tree) = <tree|tree>
!
! MATRICES
! For x in a basis X and y in Y, <x|y> is the sum over a and b of conj(x[a]) C(X, Y)[a,b] y[b], and C(Y, X) is
! the conjugate transpose. An entry is given for any N, and then for N = 3.
!
! C(Tree, Tree), 3 x 3:
!             0  1  2
!   row   0:  a  b  b
!   row   1:  b  c  e
!   row   2:  b  e  c
!   K = 1/4 N (N^2 - 1)
!   a = K = 6
!   b = K (1/N) = 2
!   c = K (1 - 1/N^2) = 16/3
!   e = K (-1/N^2) = -2/3
!
! Slots, flows and legs are counted from 1: slot k above is element k + 1 of an array. An array of the wrong
! shape, or a number out of range, stops the program with a message. Compile with -O3 -march=native.
module colorgen_sum_d7af5da539
  use, intrinsic :: iso_fortran_env, only: error_unit, real32, real64
  use, intrinsic :: iso_c_binding, only: c_f_pointer, c_intptr_t, c_loc, c_ptr
  implicit none
  private

  public :: colorgen_sum_d7af5da539_born
  public :: colorgen_sum_d7af5da539_born_sum
  public :: colorgen_sum_d7af5da539_born_batch
  public :: colorgen_sum_d7af5da539_born_batch_split
  public :: colorgen_sum_d7af5da539_born_batch_float
  public :: colorgen_sum_d7af5da539_tree_structure

  ! A way along a batch, which has a row of points for each slot. It stands at the run of points from first to last. A vector
  ! has width points in its lanes. The kernel finds a slot stride lanes after the one before, and the next vector pitch lanes on.
  type :: sweep_
    integer :: points, width, lanes, lane_bytes, rows
    integer :: first = 1, last = 0, stride = 0, pitch = 0
    ! The address of the first input, and the bytes from one row of any input to the next.
    integer(c_intptr_t) :: address = 0, step = 0
    ! Whether the whole batch is copied, and so many vectors at a time; whether this run is.
    logical :: tiles = .false., copies = .false.
    integer :: vectors = 1
  end type

  ! The number of colours.
  integer, parameter, public :: colorgen_sum_d7af5da539_nc = 3

  ! The highest loop order that has sums.
  integer, parameter, public :: colorgen_sum_d7af5da539_loop = 0

  ! The number of legs, colourless ones included.
  integer, parameter, public :: colorgen_sum_d7af5da539_leg_count = 4

  ! The number of coloured legs.
  integer, parameter, public :: colorgen_sum_d7af5da539_parton_count = 4

  ! The slots of a tree.
  integer, parameter, public :: colorgen_sum_d7af5da539_tree_size = 3

  ! Each slot's colour ordering, as legs.
  integer, public, protected :: colorgen_sum_d7af5da539_tree_legs(4, 1:3)
  data colorgen_sum_d7af5da539_tree_legs(:, 1:3) / 1, 2, 3, 4, 3, 4, 1, 2, 4, 3, 1, 2 /

  ! Where each slot's structure starts in the next table.
  integer :: tree_spelling_of_(1:3)
  data tree_spelling_of_(1:3) / 0, 15, 15 /

  ! The structures as text: bytes of UTF-8, with -k for a slot's k-th leg and 0 at each end.
  integer :: tree_spellings_(1:26)
  data tree_spellings_(1:26) / 84, 40, -1, 44, -2, 41, 32, 84, 114, 40, -3, 44, -4, 41, 0, 84, 40, -1, 44, -2, &
    &44, -3, 44, -4, 41, 0 /
contains
  ! KERNELS
  ! A value holds the real and the imaginary part of a complex number side by side, for one point or for several,
  ! and arithmetic acts on each part alike. Amplitudes are written as they stand. Any other result is the total of
  ! an output's two parts, so a product x y stands for Re(conj(x) y), and x x for |x|^2. A complex result takes a
  ! second output, in which (i x) y stands for Im(conj(x) y). The factor of a sum's first term is taken out of the
  ! whole sum, and applied later.
  ! In x(lane, k), k is the slot, counted from 0 as in the header, and real and imaginary parts alternate in the
  ! lanes.

  ! Born: The sum over colours of |tree|^2.
  ! The colour matrix, 3 x 3, is unchanged by S2 on legs 3,4. The Fourier transform over that group leaves a block
  ! for each irreducible representation, used once for each of its dimensions. The blocks, by their Young
  ! diagrams: [2] 2 x 2 of rank 2; [1,1] 1 x 1 of rank 1. A block is factored as R^T R, with as many rows in R as
  ! it has rank, and |R x|^2 is added up.
  ! Operations on complex numbers: 9. The dense sum takes 9.

  ! Born for one point.
  pure subroutine born_point_(tree, output)
    real(real64), intent(in) :: tree(2, 0:*)
    real(real64), intent(inout) :: output(2, 0:*)
    integer :: lane
    real(real64) :: x0, x1, t2, t3, t4, t5, t6, t7
    do concurrent (lane = 1:2)
      ! Fourier transform, pass 1 of 1
      x0 = tree(lane, 1) ! A[1]
      x1 = tree(lane, 2) ! A[2]
      t2 = x0 + x1
      t3 = x1 - x0

      ! Block [2], 2 x 2 of rank 2: the squares of R x, where the block is R^T R
      t4 = tree(lane, 0) + (1.0_real64 / 3) * t2 ! A[0]
      t5 = t4 * t4
      t6 = t2 * t2

      ! Block [1,1], 1 x 1 of rank 1: the squares of R x, where the block is R^T R
      t7 = t3 * t3

      ! The results
      output(lane, 0) = 6.0_real64 * (t5 + (5.0_real64 / 18) * t6 + (1.0_real64 / 2) * t7)
    end do
  end subroutine

  ! Born again, for several points at once.
  pure subroutine born_wide_(tree, output, stride)
    integer, value :: stride
    real(real64), intent(in) :: tree(stride, 0:*)
    real(real64), intent(inout) :: output(8, 0:*)
    integer :: lane
    real(real64) :: x0, x1, t2, t3, t4, t5, t6, t7
    do concurrent (lane = 1:8)
      ! Fourier transform, pass 1 of 1
      x0 = tree(lane, 1) ! A[1]
      x1 = tree(lane, 2) ! A[2]
      t2 = x0 + x1
      t3 = x1 - x0

      ! Block [2], 2 x 2 of rank 2: the squares of R x, where the block is R^T R
      t4 = tree(lane, 0) + (1.0_real64 / 3) * t2 ! A[0]
      t5 = t4 * t4
      t6 = t2 * t2

      ! Block [1,1], 1 x 1 of rank 1: the squares of R x, where the block is R^T R
      t7 = t3 * t3

      ! The results
      output(lane, 0) = 6.0_real64 * (t5 + (5.0_real64 / 18) * t6 + (1.0_real64 / 2) * t7)
    end do
  end subroutine

  ! Born again, in single precision.
  pure subroutine born_single_(tree, output, stride)
    integer, value :: stride
    real(real32), intent(in) :: tree(stride, 0:*)
    real(real32), intent(inout) :: output(16, 0:*)
    integer :: lane
    real(real32) :: x0, x1, t2, t3, t4, t5, t6, t7
    do concurrent (lane = 1:16)
      ! Fourier transform, pass 1 of 1
      x0 = tree(lane, 1) ! A[1]
      x1 = tree(lane, 2) ! A[2]
      t2 = x0 + x1
      t3 = x1 - x0

      ! Block [2], 2 x 2 of rank 2: the squares of R x, where the block is R^T R
      t4 = tree(lane, 0) + (1.0_real32 / 3) * t2 ! A[0]
      t5 = t4 * t4
      t6 = t2 * t2

      ! Block [1,1], 1 x 1 of rank 1: the squares of R x, where the block is R^T R
      t7 = t3 * t3

      ! The results
      output(lane, 0) = 6.0_real32 * (t5 + (5.0_real32 / 18) * t6 + (1.0_real32 / 2) * t7)
    end do
  end subroutine

  ! The sum over colours of |tree|^2.
  function colorgen_sum_d7af5da539_born(tree) result(total)
    complex(real64), dimension(:), intent(in) :: tree
    real(real64) :: space(2, 0:3)
    real(real64) :: total
    if (size(tree, 1) /= 3) then
      call wrong_shape_('colorgen_sum_d7af5da539_born: tree', shape(tree), [3])
    end if
    call stage_point_(space(:, 1:3), tree)
    call born_point_(space(:, 1:3), space(:, 0:0))
    total = space(1, 0) + space(2, 0)
  end function

  ! Its total over helicities: an input is slots by helicities.
  function colorgen_sum_d7af5da539_born_sum(tree) result(total)
    complex(real64), dimension(:, :), intent(in) :: tree
    real(real64), target :: room(48)
    real(real64), pointer, contiguous :: space(:, :)
    integer :: first
    real(real64) :: total
    if (size(tree, 1) /= 3) then
      call wrong_shape_('colorgen_sum_d7af5da539_born_sum: tree', shape(tree), [3, size(tree, 2)])
    end if
    space(1:8, 0:4) => room(1 + skip_(c_loc(room), storage_size(room)):)
    space(:, 4:4) = 0
    do first = 1, size(tree, 2), 4
      call stage_helicities_(space(:, 1:3), tree(:, first:min(first + 3, size(tree, 2))))
      call born_wide_(space(:, 1:3), space(:, 0:0), 8)
      space(:, 4:4) = space(:, 4:4) + space(:, 0:0)
    end do
    total = sum(space(:, 4), 1)
  end function

  ! For each point of a batch: an input is points by slots.
  subroutine colorgen_sum_d7af5da539_born_batch(tree, results)
    complex(real64), target, dimension(:, :), intent(in) :: tree
    real(real64), dimension(:), intent(out) :: results
    real(real64), target :: room(16)
    real(real64), pointer, contiguous :: space(:, :)
    integer :: k
    real(real64), pointer, contiguous :: tree_lanes(:)
    complex(real64), allocatable, target :: tile(:)
    type(sweep_) :: sweep
    integer :: first, last, at
    if (size(tree, 1) /= size(results, 1) .or. size(tree, 2) /= 3) then
      call wrong_shape_('colorgen_sum_d7af5da539_born_batch: tree', shape(tree), [size(results, 1), 3])
    end if
    space(1:8, 0:0) => room(1 + skip_(c_loc(room), storage_size(room)):)
    sweep = sweep_(size(results, 1), 4, 8, storage_size(space) / 8, 3)
    call survey_complex_(sweep, tree)
    do while (advance_(sweep))
      call fetch_complex_(sweep, tree, 0, tile, tree_lanes)
      at = 1
      do first = sweep%first, sweep%last, 4
        last = min(first + 3, sweep%last)
        call born_wide_(tree_lanes(at:), space(:, 0:0), sweep%stride)
        k = 0
        results(first:last) = space(1:2 * (last - first + 1):2, k) + space(2:2 * (last - first + 1):2, k)
        at = at + sweep%pitch
      end do
    end do
  end subroutine

  ! For a batch whose two parts lie apart.
  subroutine colorgen_sum_d7af5da539_born_batch_split(re, im, results)
    real(real64), target, dimension(:, :), intent(in) :: re
    real(real64), target, dimension(:, :), intent(in) :: im
    real(real64), dimension(:), intent(out) :: results
    real(real64), target :: room(16)
    real(real64), pointer, contiguous :: space(:, :)
    real(real64), pointer, contiguous :: re_lanes(:)
    real(real64), pointer, contiguous :: im_lanes(:)
    real(real64), allocatable, target :: tile(:)
    type(sweep_) :: sweep
    integer :: first, last, at
    if (size(re, 1) /= size(results, 1) .or. size(re, 2) /= 3) then
      call wrong_shape_('colorgen_sum_d7af5da539_born_batch_split: re', shape(re), [size(results, 1), 3])
    end if
    if (size(im, 1) /= size(results, 1) .or. size(im, 2) /= 3) then
      call wrong_shape_('colorgen_sum_d7af5da539_born_batch_split: im', shape(im), [size(results, 1), 3])
    end if
    space(1:8, 0:0) => room(1 + skip_(c_loc(room), storage_size(room)):)
    sweep = sweep_(size(results, 1), 8, 8, storage_size(space) / 8, 6)
    call survey_real_(sweep, re)
    call survey_real_(sweep, im)
    do while (advance_(sweep))
      call fetch_real_(sweep, re, 0, tile, re_lanes)
      call fetch_real_(sweep, im, 3, tile, im_lanes)
      at = 1
      do first = sweep%first, sweep%last, 8
        last = min(first + 7, sweep%last)
        call born_wide_(re_lanes(at:), space(:, 0:0), sweep%stride)
        results(first:last) = space(1:last - first + 1, 0)
        call born_wide_(im_lanes(at:), space(:, 0:0), sweep%stride)
        results(first:last) = results(first:last) + space(1:last - first + 1, 0)
        at = at + sweep%pitch
      end do
    end do
  end subroutine

  ! For a batch whose two parts lie apart.
  subroutine colorgen_sum_d7af5da539_born_batch_float(re, im, results)
    real(real32), target, dimension(:, :), intent(in) :: re
    real(real32), target, dimension(:, :), intent(in) :: im
    real(real32), dimension(:), intent(out) :: results
    real(real32), target :: room(32)
    real(real32), pointer, contiguous :: space(:, :)
    real(real32), pointer, contiguous :: re_lanes(:)
    real(real32), pointer, contiguous :: im_lanes(:)
    real(real32), allocatable, target :: tile(:)
    type(sweep_) :: sweep
    integer :: first, last, at
    if (size(re, 1) /= size(results, 1) .or. size(re, 2) /= 3) then
      call wrong_shape_('colorgen_sum_d7af5da539_born_batch_float: re', shape(re), [size(results, 1), 3])
    end if
    if (size(im, 1) /= size(results, 1) .or. size(im, 2) /= 3) then
      call wrong_shape_('colorgen_sum_d7af5da539_born_batch_float: im', shape(im), [size(results, 1), 3])
    end if
    space(1:16, 0:0) => room(1 + skip_(c_loc(room), storage_size(room)):)
    sweep = sweep_(size(results, 1), 16, 16, storage_size(space) / 8, 6)
    call survey_single_(sweep, re)
    call survey_single_(sweep, im)
    do while (advance_(sweep))
      call fetch_single_(sweep, re, 0, tile, re_lanes)
      call fetch_single_(sweep, im, 3, tile, im_lanes)
      at = 1
      do first = sweep%first, sweep%last, 16
        last = min(first + 15, sweep%last)
        call born_single_(re_lanes(at:), space(:, 0:0), sweep%stride)
        results(first:last) = space(1:last - first + 1, 0)
        call born_single_(im_lanes(at:), space(:, 0:0), sweep%stride)
        results(first:last) = results(first:last) + space(1:last - first + 1, 0)
        at = at + sweep%pitch
      end do
    end do
  end subroutine

  ! The colour structure of a slot.
  function colorgen_sum_d7af5da539_tree_structure(slot) result(total)
    integer, intent(in) :: slot
    character(len=:), allocatable :: total
    call require_range_('colorgen_sum_d7af5da539_tree_structure: slot', slot, 3)
    call spell_(total, tree_spellings_(tree_spelling_of_(slot) + 1:), colorgen_sum_d7af5da539_tree_legs(:, slot))
  end function

  subroutine wrong_shape_(argument, found, needed)
    character(len=*), intent(in) :: argument
    integer, intent(in) :: found(:), needed(:)
    write (error_unit, '(2a, *(:, 1x, i0))', advance='no') argument, ' has the shape', found
    write (error_unit, '(a, *(1x, i0))') ', but needs', needed
    flush (error_unit)
    error stop 'an array has the wrong shape'
  end subroutine

  subroutine require_range_(argument, found, last)
    character(len=*), intent(in) :: argument
    integer, intent(in) :: found, last
    if (found >= 1 .and. found <= last) return
    write (error_unit, '(2a, i0, a, i0)') argument, ' is ', found, ', but must be from 1 to ', last
    flush (error_unit)
    error stop 'a number is out of range'
  end subroutine

  ! A spelling is letters up to a 0, with -k for the k-th of the legs.
  subroutine spell_(text, spelling, legs)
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

  ! Lanes hold the real and the imaginary part of each point.
  pure subroutine stage_point_(lanes, values)
    complex(real64), intent(in) :: values(:)
    real(real64), intent(out) :: lanes(2, size(values))
    integer :: slot
    do slot = 1, size(values)
      lanes(:, slot) = [real(values(slot)), aimag(values(slot))]
    end do
  end subroutine

  function address_(place) result(address)
    type(c_ptr), intent(in) :: place
    integer(c_intptr_t) :: address
    address = transfer(place, address)
  end function

  ! How many numbers of so many bits lie between a place and the start of a cache line.
  integer function skip_(place, bits)
    type(c_ptr), intent(in) :: place
    integer, intent(in) :: bits
    skip_ = int(modulo(-address_(place), 64_c_intptr_t)) / (bits / 8)
  end function

  ! A helicity's slots lie together, but a kernel needs four helicities side by side. Lanes without one hold 0.
  pure subroutine stage_helicities_(lanes, values)
    complex(real64), intent(in) :: values(:, :)
    real(real64), intent(out) :: lanes(2, 4, size(values, 1))
    integer :: slot, point
    if (size(values, 2) == 4) then
      do slot = 1, size(values, 1)
        do point = 1, 4
          lanes(:, point, slot) = [real(values(slot, point)), aimag(values(slot, point))]
        end do
      end do
    else
      lanes = 0
      do point = 1, size(values, 2)
        lanes(1, point, :) = real(values(:, point))
        lanes(2, point, :) = aimag(values(:, point))
      end do
    end if
  end subroutine

  ! Whether copying tiles is faster than reading in place, for rows so many bytes apart. In place, a kernel visits every row for
  ! one cache line. The processor fetches ahead along 256 rows by itself, and rows a page apart share a set of its first cache.
  logical function tiles_pay_(rows, step, whole_lines)
    integer, intent(in) :: rows
    integer(c_intptr_t), intent(in) :: step
    logical, intent(in) :: whole_lines
    if (step <= 2048) then
      tiles_pay_ = .false.
    else if (rows > 256) then
      tiles_pay_ = .not. whole_lines .or. rows * step > 2**24
    else
      tiles_pay_ = rows * 2**min(trailz(step), 12) / 4096 > merge(32, 8, whole_lines)
    end if
  end function

  ! Long runs of a row are read fastest. Only the largest sums take shorter ones, to keep the tile within some megabytes.
  integer function run_bytes_(rows)
    integer, intent(in) :: rows
    run_bytes_ = min(1024, max(256, 2**22 / rows / 256 * 256))
  end function

  ! Goes on to the next run, if there is one. In place, the points that fill no whole vector at either end are copied.
  logical function advance_(sweep)
    type(sweep_), intent(inout) :: sweep
    integer :: bytes, head, left
    logical :: aligns
    sweep%first = sweep%last + 1
    left = sweep%points - sweep%last
    advance_ = left > 0
    if (.not. advance_) return
    head = 0
    if (sweep%first == 1) then
      bytes = sweep%lanes * sweep%lane_bytes
      head = int(modulo(-sweep%address, int(bytes, c_intptr_t)))
      aligns = mod(sweep%step, int(bytes, c_intptr_t)) == 0 .and. mod(head, bytes / sweep%width) == 0
      if (.not. sweep%tiles) sweep%tiles = tiles_pay_(sweep%rows, sweep%step, aligns)
      if (sweep%tiles) sweep%vectors = min(run_bytes_(sweep%rows) / bytes, (left - 1) / sweep%width + 1)
      ! From 16 vectors on, one more costs less than loads that straddle two cache lines.
      head = merge(head / (bytes / sweep%width), 0, aligns .and. left >= 16 * sweep%width .and. .not. sweep%tiles)
    end if
    sweep%copies = sweep%tiles .or. head > 0 .or. left < sweep%width
    if (sweep%copies) then
      sweep%last = sweep%last + min(left, merge(head, sweep%vectors * sweep%width, head > 0))
      sweep%stride = sweep%lanes
      ! The spare slots keep the vectors of one row out of each other's cache sets.
      sweep%pitch = ((sweep%rows + 3) / 4 * 4 + 2) * sweep%lanes
    else
      sweep%last = sweep%last + left / sweep%width * sweep%width
      sweep%stride = max(sweep%lanes, int(sweep%step / sweep%lane_bytes))
      sweep%pitch = sweep%lanes
    end if
  end function

  ! An input can be read in place if its points follow each other, and its rows lie as far apart as those of the others.
  subroutine survey_complex_(sweep, values)
    type(sweep_), intent(inout) :: sweep
    complex(real64), intent(in), target :: values(:, :)
    integer(c_intptr_t) :: start, step
    if (size(values, 1) < sweep%width) return
    start = address_(c_loc(values(1, 1)))
    if (sweep%address == 0) sweep%address = start
    if (address_(c_loc(values(2, 1))) - start /= storage_size(values) / 8) sweep%tiles = .true.
    if (size(values, 2) == 1) return
    step = address_(c_loc(values(1, 2))) - start
    if (sweep%step == 0) sweep%step = step
    if (step /= sweep%step .or. step < 0 .or. step > huge(0)) sweep%tiles = .true.
    if (mod(step, int(sweep%lane_bytes, c_intptr_t)) /= 0) sweep%tiles = .true.
  end subroutine

  ! Points lanes at the run of an input, or at a copy of it. In a copy, so many rows of other inputs come first.
  subroutine fetch_complex_(sweep, values, rows, tile, lanes)
    type(sweep_), intent(in) :: sweep
    complex(real64), intent(in), target :: values(:, :)
    integer, intent(in) :: rows
    complex(real64), allocatable, target, intent(inout) :: tile(:)
    real(real64), pointer, contiguous, intent(out) :: lanes(:)
    integer :: parts, start
    parts = sweep%lanes / sweep%width
    if (sweep%copies) then
      if (.not. allocated(tile)) allocate(tile(sweep%vectors * (sweep%pitch / parts) + sweep%width))
      start = 1 + skip_(c_loc(tile), storage_size(tile)) + rows * sweep%width
      call copy_complex_(tile(start:), sweep%pitch / parts, values(sweep%first:sweep%last, :))
      call c_f_pointer(c_loc(tile(start)), lanes, [parts * (size(tile) - start + 1)])
    else
      call c_f_pointer(c_loc(values(sweep%first, 1)), lanes, &
        [(size(values, 2) - 1_c_intptr_t) * sweep%stride + parts * (sweep%last - sweep%first + 1)])
    end if
  end subroutine

  ! Four rows go side by side, so that the processor fetches along all of them at once. Lanes without a point hold 0.
  pure subroutine copy_complex_(tile, pitch, values)
    complex(real64), intent(inout) :: tile(*)
    integer, intent(in) :: pitch
    complex(real64), intent(in) :: values(:, :)
    complex(real64), parameter :: zero = 0
    integer, parameter :: width = max(8, 512 / storage_size(0.0_real64)) * storage_size(0.0_real64) / storage_size(zero)
    integer :: top, point, row, at
    do top = 1, size(values, 2), 4
      do point = 1, size(values, 1), width
        do row = top, min(top + 3, size(values, 2))
          at = point / width * pitch + (row - 1) * width
          if (point + width - 1 <= size(values, 1)) then
            tile(at + 1:at + width) = values(point:point + width - 1, row)
          else
            tile(at + 1:at + width) = zero
            tile(at + 1:at + size(values, 1) - point + 1) = values(point:, row)
          end if
        end do
      end do
    end do
  end subroutine

  ! An input can be read in place if its points follow each other, and its rows lie as far apart as those of the others.
  subroutine survey_real_(sweep, values)
    type(sweep_), intent(inout) :: sweep
    real(real64), intent(in), target :: values(:, :)
    integer(c_intptr_t) :: start, step
    if (size(values, 1) < sweep%width) return
    start = address_(c_loc(values(1, 1)))
    if (sweep%address == 0) sweep%address = start
    if (address_(c_loc(values(2, 1))) - start /= storage_size(values) / 8) sweep%tiles = .true.
    if (size(values, 2) == 1) return
    step = address_(c_loc(values(1, 2))) - start
    if (sweep%step == 0) sweep%step = step
    if (step /= sweep%step .or. step < 0 .or. step > huge(0)) sweep%tiles = .true.
    if (mod(step, int(sweep%lane_bytes, c_intptr_t)) /= 0) sweep%tiles = .true.
  end subroutine

  ! Points lanes at the run of an input, or at a copy of it. In a copy, so many rows of other inputs come first.
  subroutine fetch_real_(sweep, values, rows, tile, lanes)
    type(sweep_), intent(in) :: sweep
    real(real64), intent(in), target :: values(:, :)
    integer, intent(in) :: rows
    real(real64), allocatable, target, intent(inout) :: tile(:)
    real(real64), pointer, contiguous, intent(out) :: lanes(:)
    integer :: parts, start
    parts = sweep%lanes / sweep%width
    if (sweep%copies) then
      if (.not. allocated(tile)) allocate(tile(sweep%vectors * (sweep%pitch / parts) + sweep%width))
      start = 1 + skip_(c_loc(tile), storage_size(tile)) + rows * sweep%width
      call copy_real_(tile(start:), sweep%pitch / parts, values(sweep%first:sweep%last, :))
      call c_f_pointer(c_loc(tile(start)), lanes, [parts * (size(tile) - start + 1)])
    else
      call c_f_pointer(c_loc(values(sweep%first, 1)), lanes, &
        [(size(values, 2) - 1_c_intptr_t) * sweep%stride + parts * (sweep%last - sweep%first + 1)])
    end if
  end subroutine

  ! Four rows go side by side, so that the processor fetches along all of them at once. Lanes without a point hold 0.
  pure subroutine copy_real_(tile, pitch, values)
    real(real64), intent(inout) :: tile(*)
    integer, intent(in) :: pitch
    real(real64), intent(in) :: values(:, :)
    real(real64), parameter :: zero = 0
    integer, parameter :: width = max(8, 512 / storage_size(0.0_real64)) * storage_size(0.0_real64) / storage_size(zero)
    integer :: top, point, row, at
    do top = 1, size(values, 2), 4
      do point = 1, size(values, 1), width
        do row = top, min(top + 3, size(values, 2))
          at = point / width * pitch + (row - 1) * width
          if (point + width - 1 <= size(values, 1)) then
            tile(at + 1:at + width) = values(point:point + width - 1, row)
          else
            tile(at + 1:at + width) = zero
            tile(at + 1:at + size(values, 1) - point + 1) = values(point:, row)
          end if
        end do
      end do
    end do
  end subroutine

  ! An input can be read in place if its points follow each other, and its rows lie as far apart as those of the others.
  subroutine survey_single_(sweep, values)
    type(sweep_), intent(inout) :: sweep
    real(real32), intent(in), target :: values(:, :)
    integer(c_intptr_t) :: start, step
    if (size(values, 1) < sweep%width) return
    start = address_(c_loc(values(1, 1)))
    if (sweep%address == 0) sweep%address = start
    if (address_(c_loc(values(2, 1))) - start /= storage_size(values) / 8) sweep%tiles = .true.
    if (size(values, 2) == 1) return
    step = address_(c_loc(values(1, 2))) - start
    if (sweep%step == 0) sweep%step = step
    if (step /= sweep%step .or. step < 0 .or. step > huge(0)) sweep%tiles = .true.
    if (mod(step, int(sweep%lane_bytes, c_intptr_t)) /= 0) sweep%tiles = .true.
  end subroutine

  ! Points lanes at the run of an input, or at a copy of it. In a copy, so many rows of other inputs come first.
  subroutine fetch_single_(sweep, values, rows, tile, lanes)
    type(sweep_), intent(in) :: sweep
    real(real32), intent(in), target :: values(:, :)
    integer, intent(in) :: rows
    real(real32), allocatable, target, intent(inout) :: tile(:)
    real(real32), pointer, contiguous, intent(out) :: lanes(:)
    integer :: parts, start
    parts = sweep%lanes / sweep%width
    if (sweep%copies) then
      if (.not. allocated(tile)) allocate(tile(sweep%vectors * (sweep%pitch / parts) + sweep%width))
      start = 1 + skip_(c_loc(tile), storage_size(tile)) + rows * sweep%width
      call copy_single_(tile(start:), sweep%pitch / parts, values(sweep%first:sweep%last, :))
      call c_f_pointer(c_loc(tile(start)), lanes, [parts * (size(tile) - start + 1)])
    else
      call c_f_pointer(c_loc(values(sweep%first, 1)), lanes, &
        [(size(values, 2) - 1_c_intptr_t) * sweep%stride + parts * (sweep%last - sweep%first + 1)])
    end if
  end subroutine

  ! Four rows go side by side, so that the processor fetches along all of them at once. Lanes without a point hold 0.
  pure subroutine copy_single_(tile, pitch, values)
    real(real32), intent(inout) :: tile(*)
    integer, intent(in) :: pitch
    real(real32), intent(in) :: values(:, :)
    real(real32), parameter :: zero = 0
    integer, parameter :: width = max(8, 512 / storage_size(0.0_real32)) * storage_size(0.0_real32) / storage_size(zero)
    integer :: top, point, row, at
    do top = 1, size(values, 2), 4
      do point = 1, size(values, 1), width
        do row = top, min(top + 3, size(values, 2))
          at = point / width * pitch + (row - 1) * width
          if (point + width - 1 <= size(values, 1)) then
            tile(at + 1:at + width) = values(point:point + width - 1, row)
          else
            tile(at + 1:at + width) = zero
            tile(at + 1:at + size(values, 1) - point + 1) = values(point:, row)
          end if
        end do
      end do
    end do
  end subroutine
end module colorgen_sum_d7af5da539

! The sum over colours of |JAMPs|^2.
function colorgen_born_a1520170e6(jamp) result(total)
  use, intrinsic :: iso_fortran_env, only: real64
  use colorgen_sum_d7af5da539
  implicit none
  complex(real64), intent(in) :: jamp(3, *)
  integer, parameter :: m = 1
  real(real64) :: total
  complex(real64) :: ket(3)
  integer :: slots(3)
  data slots(1:3) / 2, 3, 1 /
  ket = 0
  ket(slots) = jamp(:, m)
  total = colorgen_sum_d7af5da539_born(ket)
end function
