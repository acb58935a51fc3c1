! The factors hold only for the table that they were made from, which MadLoop reads anew in each run.
subroutine require_same_table(numerators, denominators)
  integer, intent(in) :: numerators(rows, columns), denominators(rows, columns)
  integer(int64) :: found
  integer :: row, column

  found = 0
  do column = 1, columns
    do row = 1, rows
      found = mod(found * multiplier + numerators(row, column) + modulus, modulus)
      found = mod(found * multiplier + denominators(row, column) + modulus, modulus)
    end do
  end do
  if (found == checksum) return
  write (error_unit, '(a)') 'ColorGen: the colour factors in MadLoop5_resources have changed since the rewrite.', &
    'Run `colorgen madgraph` on the folder again, and build it anew.'
  stop 1
end subroutine
