recursive function address_(place) result(address)
  type(c_ptr), intent(in) :: place
  integer(c_intptr_t) :: address
  address = transfer(place, address)
end function

! How many numbers of so many bits lie between a place and the start of a cache line.
recursive integer function skip_(place, bits)
  type(c_ptr), intent(in) :: place
  integer, intent(in) :: bits
  skip_ = int(modulo(-address_(place), 64_c_intptr_t)) / (bits / 8)
end function
