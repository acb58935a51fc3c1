! Fills the table of indices on first use. Threads that come here together all write the same numbers, and only then the flag.
subroutine unpack_()
  logical :: ready
  !$omp atomic read seq_cst
  ready = unpacked_
  if (ready) return
  !$omp critical (unpacking_)
  if (.not. unpacked_) call fill(indices_)
  !$omp atomic write seq_cst
  unpacked_ = .true.
  !$omp end critical (unpacking_)
contains
  subroutine fill(table)
    integer, volatile :: table(0:)
    integer :: k, at, line, start, number
    do k = 0, size(table) - 1
      line = 1 + k / (len(packed_) / index_digits_)
      start = mod(k, len(packed_) / index_digits_) * index_digits_
      number = 0
      do at = start + 1, start + index_digits_
        number = 44 * number + iachar(packed_(line)(at:at)) - iachar('0')
      end do
      table(k) = lowest_index_ + number
    end do
  end subroutine
end subroutine
