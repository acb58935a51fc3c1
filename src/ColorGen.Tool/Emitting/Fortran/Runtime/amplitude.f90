! What a fill procedure calls: the subamplitude of a slot whose colour ordering is legs, without its Fermi sign.
abstract interface
  function amplitude_(slot, legs) result(total)
    import :: real64
    integer, intent(in) :: slot, legs(:)
    complex(real64) :: total
  end function
end interface
