! An input can be read in place if its points follow each other, and its rows lie as far apart as those of the others.
recursive subroutine survey_complex_(sweep, values)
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
recursive subroutine fetch_complex_(sweep, values, rows, tile, lanes)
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
pure recursive subroutine copy_complex_(tile, pitch, values)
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
