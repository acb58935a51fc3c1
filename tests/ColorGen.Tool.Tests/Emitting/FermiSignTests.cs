namespace ColorGen.Tool.Tests.Emitting;

/// <summary>
/// Every language gives each slot its Fermi sign, and fills a basis with it. Each program prints a slot's sign, and then what
/// filling makes of the number (slot + 1) + i × (the second leg).
/// </summary>
public class FermiSignTests
{
    private const string Request = "\"u u > u u\" --loop 1 --flows";

    // The trees have the lines 3-1 4-2 and 4-1 3-2, the loops those of QuarkLineTests, and a flow's coefficient holds its sign.
    private const string Expected = """
        1 1 3
        -1 -2 -4
        -1 -1 -2
        -1 -2 -2
        1 3 2
        1 4 2
        -1 -5 -3
        1 6 3
        1 7 4
        -1 -8 -4
        1 1 3
        1 2 3
        """;

    private static readonly string[] s_bases = ["tree", "loop", "flow"];

    [Fact]
    public void Json_has_the_sign_of_minimal_slots_with_several_lines()
    {
        var bases = Colorgen.Json("basis \"u u > u u\" --loop 1");
        Assert.Equal(
            Expected.Split('\n')[..^2].Select(line => line.Split(' ')[0]),
            bases.List("tree").Concat(bases.List("loop")).Select(slot => $"{slot.GetProperty("fermiSign")}"));
        Assert.DoesNotContain("fermiSign", Colorgen.Run("basis \"u u > u u\" --basis trace --format json").Succeeded());
    }

    [Theory, Trait("Suite", "Full")]
    [InlineData("gcc", "fill(values, amplitude, &first)")]
    [InlineData("g++", "fill(reinterpret_cast<std::complex<double> *>(values), "
        + "[&](int slot, const int *legs) { return std::complex<double>(slot + first, legs[1]); })")]
    public void C_fills_with_the_sign(string name, string fill) => Assert.Equal(Expected, new Compiler(name).Run(Request, $$"""
        #include <stdio.h>
        #include "sums.c"

        void amplitude(int slot, const int *legs, double *value, void *first)
        {
            value[0] = slot + *(int *)first;
            value[1] = legs[1];
        }

        int main(void)
        {
            double values[2 * SUMS_LOOP_SIZE];
            int first = 1;
        {{ForEachBasis(basis => $"""
            sums_{basis}_{fill};
            for (int slot = 0; sums_{basis}_fermi_sign(slot) != 0; slot++)
                printf("%d %.0f %.0f\n", sums_{basis}_fermi_sign(slot), values[2 * slot], values[2 * slot + 1]);
            """)}}
        return sums_tree_fermi_sign(-1);
        }

        """).Succeeded());

    [Fact, Trait("Suite", "Full")]
    public void Fortran_fills_with_the_sign() => Assert.Equal(Expected, new Compiler("gfortran").Run(Request, $"""
        use sums
        complex(kind(1d0)) :: tree(sums_tree_size), loop(sums_loop_size), flow(sums_flow_count)
        {ForEachBasis(basis => $"""
            call sums_{basis}_fill({basis}, amplitude)
            print '(i0, 1x, i0, 1x, i0)', (sums_{basis}_fermi_sign(k), nint(real({basis}(k))), nint(aimag({basis}(k))), &
              k = 1, size({basis}))
            """)}
        contains
          complex(kind(1d0)) function amplitude(slot, legs)
            integer, intent(in) :: slot, legs(:)
            amplitude = cmplx(slot, legs(2), kind(1d0))
          end function
        end

        """).Succeeded());

    [Fact, Trait("Suite", "Full")]
    public void Python_fills_with_the_sign()
    {
        using var folder = new Folder();
        folder.Write("fill.py", """
            import sums
            for basis in sums.tree_basis, sums.loop_basis, sums.flow_basis:
                for slot, value in zip(basis, basis.fill(lambda slot: basis.index(slot) + 1 + 1j * slot.legs[1])):
                    print(slot.fermi_sign, round(value.real), round(value.imag))
            assert sums.tree_basis.fill(lambda slot: [1, 2, 3]).tolist() == [[1, -1], [2, -2], [3, -3]]
            assert sums.flow_basis[0].factors == ((1, 3), (2, 4)) and sums.tree_basis[0].factors == (sums.tree_basis[0].legs,)
            """);

        Assert.Equal(Expected, Python.Run(folder, Request, "fill.py", "-O0").Succeeded());
    }

    private static string ForEachBasis(Func<string, string> code) => string.Join('\n', s_bases.Select(code));
}
