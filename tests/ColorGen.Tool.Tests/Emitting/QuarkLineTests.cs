namespace ColorGen.Tool.Tests.Emitting;

/// <summary>Several quark lines at one loop, through the emitted code. The reference files give the order of slots.</summary>
public abstract class QuarkLineTests(string compiler, string tableProgram)
{
    private readonly Compiler _compiler = new(compiler);

    [Theory]
    [MemberData(nameof(ReferenceFile.QuarkLines), MemberType = typeof(ReferenceFile))]
    public void Primitives_give_their_sums(string name)
    {
        var file = ReferenceFile.Load(name);
        string request = $"\"{file.Process}\" --nc {file.Nc} --loop 1";
        string[] orderings = [.. Colorgen.Json($"basis {request}").List("tree").Select(slot => string.Join(' ', slot.Legs()))];
        Numbers Read(ReferenceHelicity h, string table) =>
            Numbers.Of(h.Table(table, table == "tree" ? orderings : file.Slots(table)));

        List<double> expected = [file.Number("born")];
        List<Call> calls = [.. file.Helicities.Select(h => new Call("born", Kind.Double, Read(h, "tree")))];
        foreach ((double nf, double value) in file.ByNf("virtual"))
        {
            expected.Add(value);
            calls.AddRange(file.Helicities.Select(h =>
                new Call("virtual", Kind.Double, Read(h, "tree"), Read(h, "loop"), Read(h, "quarkLoop"), new Real(nf))));
        }
        foreach ((double nf, double value) in file.ByNf("loopSquared"))
        {
            expected.Add(value);
            calls.AddRange(file.Helicities.Select(h =>
                new Call("loop_squared", Kind.Double, Read(h, "loop"), Read(h, "quarkLoop"), new Real(nf))));
        }

        foreach ((double sum, double[][] helicities) in expected.Zip(_compiler.Run(request, calls).Chunk(file.Helicities.Length)))
            Expect.Close([sum], [helicities.Sum(value => value[0])], 1e-9);
    }

    [Fact]
    public void The_tables_give_each_slots_legs_antiquarks_and_turns() => Assert.Equal(
        """
        1 2 3 4 2 1 1 1
        1 2 3 4 2 1 -1 1
        1 2 4 3 1 2 1 1
        1 2 4 3 1 2 1 -1
        1 3 2 4 2 1 1 1
        1 3 4 2 1 2 1 1
        1 4 2 3 1 2 1 1
        1 4 3 2 2 1 1 1
        """,
        _compiler.Run("\"u u > u u\" --loop 1", tableProgram).Succeeded().Trim());
}

[Trait("Suite", "Full")]
public class CQuarkLineTests() : QuarkLineTests("gcc", """
    #include <stdio.h>
    #include "sums.c"
    int main(void)
    {
        for (int slot = 0; slot < SUMS_LOOP_SIZE; slot++)
        {
            const int *legs = sums_loop_legs[slot], *ends = sums_loop_antiquarks[slot], *turns = sums_loop_turns[slot];
            printf("%d %d %d %d %d %d %d %d\n", legs[0], legs[1], legs[2], legs[3], ends[0], ends[1], turns[0], turns[1]);
        }
        return 0;
    }
    """);

[Trait("Suite", "Full")]
public class FortranQuarkLineTests() : QuarkLineTests("gfortran", """
    program driver
      use sums
      implicit none
      integer :: slot
      do slot = 1, sums_loop_size
        write (*, '(*(i0, :, 1x))') sums_loop_legs(:, slot), sums_loop_antiquarks(:, slot), sums_loop_turns(:, slot)
      end do
    end program
    """);
