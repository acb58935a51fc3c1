using ColorGen.Core;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.C;
using ColorGen.Tool.Emitting.Fortran;
using ColorGen.Tool.Emitting.Python;

namespace ColorGen.Tool.Tests.Emitting;

/// <summary>
/// Bases that are too long to list. Their kernels are too much to compile here, so these programs have only the look-ups.
/// </summary>
[Trait("Suite", "Full")]
public class ComputedOrderingTests
{
    private static readonly Lazy<SumProgram> s_program = new(() =>
        SumCompiler.Compile(new SumRequest("e+ e- > u 9g u~") { Flows = true }, default) with { Sums = [] });

    private static readonly int[] s_slots = [0, 1, 40_319, 40_320, 123_456, 362_879];

    private static Basis Tree => s_program.Value.Bases[0].Basis;

    [Fact]
    public void C_works_out_legs_structures_tags_and_trees() => Check("gcc", "c", CPrinter.Print(s_program.Value, "sums"), $$"""
        #include <stdio.h>
        #include "sums.c"
        static double tree[2 * SUMS_TREE_SIZE];
        int main(void)
        {
            const int slots[] = { {{string.Join(", ", s_slots)}} };
            int legs[11], color[13], anticolor[13];
            char text[99];
            double found[2];
            for (int k = 0; k < {{s_slots.Length}}; k++)
            {
                tree[2 * slots[k]] = slots[k];
                sums_tree_ordering(slots[k], legs);
                sums_tree_structure(slots[k], text, sizeof text);
                sums_flow_tags(slots[k], NULL, color, anticolor);
                sums_tree_of_ordering(tree, legs, found);
                printf("%s %d", text, (int)found[0]);
                for (int leg = 0; leg < 11 + 13; leg++)
                    printf(" %d", leg < 11 ? legs[leg] : anticolor[leg - 11]);
                printf("\n");
            }
            return sums_tree_ordering(SUMS_TREE_SIZE, legs) != -1;
        }

        """);

    [Fact]
    public void So_does_Fortran() => Check("gfortran", "f90", FortranPrinter.Print(s_program.Value, "sums"), $"""
        include 'sums.f90'
        program driver
          use sums
          implicit none
          integer, parameter :: slots(*) = [{string.Join(", ", s_slots)}]
          complex(kind(1d0)), save :: tree(sums_tree_size)
          integer :: k, legs(11), color(13), anticolor(13)
          do k = 1, size(slots)
            tree(slots(k) + 1) = slots(k)
            call sums_tree_ordering(slots(k) + 1, legs)
            call sums_flow_tags(slots(k) + 1, color, anticolor)
            print '(a, *(1x, i0))', sums_tree_structure(slots(k) + 1), int(sums_tree_of_ordering(tree, legs)), legs, anticolor
          end do
        end program

        """);

    [Fact]
    public void Python_finds_a_slot_by_its_legs()
    {
        using var folder = new Folder();
        folder.Write("sums.py", PythonPrinter.Print(s_program.Value, "sums"));
        folder.Write("driver.py", $"""
            from sums import tree_basis
            print(*(tree_basis.index_of(legs) for legs in [{string.Join(", ", s_slots.Select(Listed))}]))
            slot = tree_basis[77]
            assert tree_basis.index_of(slot.structure) == tree_basis.index_of(slot.legs[3:] + slot.legs[:3]) == 77
            try:
                tree_basis.index_of(reversed(tree_basis[7].legs))
            except ValueError as fault:
                print(str(fault)[:7])
            """);

        Command run = folder.Run("env", $"COLORGEN_CACHE={folder["cache"]}", Python.Program, "-B", "driver.py");

        Assert.Equal($"{string.Join(' ', s_slots)}\nNo slot", run.Succeeded());

        static string Listed(int slot) => $"[{string.Join(", ", Tree.Legs(slot))}]";
    }

    [Fact]
    public void The_traces_of_nine_gluons_at_one_loop_are_kept_as_digits()
    {
        SumProgram program = SumCompiler.Compile(new SumRequest("9g") { Loop = 1, Only = new([]) }, default);
        Basis traces = program.Bases.Single(named => named.Role == BasisRole.TraceLoop).Basis;
        string[] expected = [.. new[] { 0, 50_000, 100_000 }.Select(k => $"{traces.Text(k)} {string.Concat(traces.Legs(k))}")];

        Assert.Equal(expected, Run("gcc", "c", CPrinter.Print(program, "sums"), """
            #include <stdio.h>
            #include "sums.c"
            int main(void)
            {
                for (int slot = 0, legs[9]; slot <= 100000; slot += 50000)
                {
                    char text[99];
                    sums_trace_loop_structure(slot, text, sizeof text);
                    sums_trace_loop_ordering(slot, legs);
                    printf("%s ", text);
                    for (int k = 0; k < 9; k++)
                        printf(k < 8 ? "%d" : "%d\n", legs[k]);
                }
            }

            """));
        Assert.Equal(expected, Run("gfortran", "f90", FortranPrinter.Print(program, "sums"), """
            include 'sums.f90'
            use sums
            integer :: slot, legs(9)
            do slot = 1, 100001, 50000
              call sums_trace_loop_ordering(slot, legs)
              print '(a, 1x, 9i0)', sums_trace_loop_structure(slot), legs
            end do
            end

            """));
    }

    private static void Check(string compiler, string extension, string sums, string driver)
    {
        Assert.DoesNotContain("tree_legs", sums);
        Assert.Equal(s_slots.Select(Expected), Run(compiler, extension, sums, driver));
    }

    private static string[] Run(string compiler, string extension, string sums, string driver)
    {
        Folder.Require(compiler);
        using var folder = new Folder();
        folder.Write($"sums.{extension}", sums);
        folder.Write($"driver.{extension}", driver);
        folder.Run(compiler, $"driver.{extension}", "-o", "driver").Succeeded();
        return folder.Run(folder["driver"]).Succeeded().Split('\n');
    }

    private static string Expected(int slot)
    {
        IEnumerable<int> tags = s_program.Value.Flows!.Ends[slot].Select(line => line == 0 ? 0 : 500 + line);
        return $"{Tree.Text(slot)} {slot} {string.Join(" ", Tree.Legs(slot).Concat(tags))}";
    }
}
