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
