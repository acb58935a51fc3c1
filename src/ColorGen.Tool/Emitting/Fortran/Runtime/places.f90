! For each of a kernel's pairs, triples or quark lines, its place in the channel's list, which is in lexicographic order.
recursive function places_(entries, own_legs) result(total)
  integer, intent(in) :: entries(:, :), own_legs(:)
  integer :: total(size(entries, 2)), k
  real(real64) :: keys(size(entries, 2))
  keys = [(sum(0.5_real64**own_legs(entries(:, k))), k = 1, size(keys))]
  total = [(count(keys >= keys(k)), k = 1, size(keys))]
end function
