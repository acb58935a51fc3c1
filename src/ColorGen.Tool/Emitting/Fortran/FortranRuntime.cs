namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>The fixed procedures of an emitted module. Compilers warn of unused ones, so the rarer are apart.</summary>
internal static class FortranRuntime
{
    private const int Wide = FortranRoutine.WidePoints;

    public static string Common => $"""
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

        ! Lanes hold the real and the imaginary part of each point. Those without a point hold 0.
        pure subroutine stage_point_(lanes, values)
          complex(real64), intent(in) :: values(:)
          real(real64), intent(out) :: lanes(2, size(values))
          integer :: slot
          do slot = 1, size(values)
            lanes(:, slot) = [real(values(slot)), aimag(values(slot))]
          end do
        end subroutine

        {Stage("helicities", "complex(real64)", "values", "values(slot, point)", slots: 1)}

        {Stage("points", "complex(real64)", "values", "values(point, slot)", slots: 2)}

        {Stage("real64", "real(real64)", "re, im", "cmplx(re(point, slot), im(point, slot), real64)", slots: 2)}

        {Stage("real32", "real(real32)", "re, im", "cmplx(re(point, slot), im(point, slot), real64)", slots: 2)}
        """;

    public const string Choice = """
        ! The bit of two leg numbers: none, if one of them has no colour.
        function choice_(i, j) result(choice)
          integer, intent(in) :: i, j
          integer(int64) :: choice
          integer :: a, b
          call require_range_('leg i', i, size(parton_of_leg_))
          call require_range_('leg j', j, size(parton_of_leg_))
          a = parton_of_leg_(min(i, j))
          b = parton_of_leg_(max(i, j))
          choice = 0
          if (a >= 0 .and. b >= 0) choice = ibset(choice, 8 * a + b)
        end function
        """;

    public const string Charges = """
        ! With m photons on a quark loop and the rest on the open line: charge^rest times the mean of the loop's charges^m.
        pure subroutine charges_(factors, charge, loop_charges)
          real(real64), intent(out) :: factors(0:)
          real(real64), intent(in) :: charge, loop_charges(:)
          integer :: m
          do m = 0, size(factors) - 1
            factors(m) = charge**(size(factors) - 1 - m) * sum(loop_charges**m) / max(1, size(loop_charges))
          end do
        end subroutine
        """;

    /// <param name="what">The end of the subroutine's name.</param>
    /// <param name="type">The type of the arrays that it copies from.</param>
    /// <param name="arrays">Their names.</param>
    /// <param name="number">The complex number of a slot and a point.</param>
    /// <param name="slots">Which of the two dimensions counts the slots.</param>
    private static string Stage(string what, string type, string arrays, string number, int slots)
    {
        string first = arrays.Split(',')[0];
        return $"""
            pure subroutine stage_{what}_(lanes, {arrays})
              {type}, dimension(:, :), intent(in) :: {arrays}
              real(real64), intent(out) :: lanes(2, {Wide}, size({first}, {slots}))
              complex(real64) :: number
              integer :: slot, point
              if (size({first}, {3 - slots}) < {Wide}) lanes = 0
              do slot = 1, size({first}, {slots})
                do point = 1, min({Wide}, size({first}, {3 - slots}))
                  number = {number}
                  lanes(:, point, slot) = [real(number), aimag(number)]
                end do
              end do
            end subroutine
            """;
    }
}
