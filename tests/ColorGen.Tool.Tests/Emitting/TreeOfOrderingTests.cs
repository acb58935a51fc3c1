using System.Numerics;
using System.Reflection;

namespace ColorGen.Tool.Tests.Emitting;

/// <summary>The emitted relations give what the runtime's give, which are tested against Feynman graphs.</summary>
[Trait("Suite", "Full")]
public class TreeOfOrderingTests
{
    [Theory]
    [InlineData("6g")]
    [InlineData("\"e+ e- > u u~\"")]
    [InlineData("\"g z > g u u~ g\"")]
    [InlineData("\"u u~ > u u~ g g\"")]
    [InlineData("\"u d > u d s s~ g\"")]
    public void Random_orderings_agree_with_the_runtime(string process)
    {
        // Each line is an ordering, and a slot whose pairing is wanted or -1. Each tree is a whole number.
        var random = new Random(1);
        int[][] slots = [.. Colorgen.Json($"basis {process}").List("tree").Select(slot => slot.Legs())];
        bool pairs = process.Count(letter => letter is 'u' or 'd') > 2;
        var cases = new List<int[]>();
        for (int k = 0; k < 150; k++)
        {
            int[] legs = [.. slots[0]];
            random.Shuffle(legs);
            cases.Add([pairs && k % 2 == 0 ? random.Next(slots.Length) : -1, .. legs]);
        }
        string[] expected = Expected(process, cases);
        int[][] valid = [.. cases.Where((_, k) => expected[k] != "refused")];

        Assert.Contains(expected, value => value is not ("refused" or "0"));
        Assert.Equal(expected, InC(process, cases, pairs));
        Assert.Equal(expected.Where(value => value != "refused"), InFortran(process, valid, pairs));
    }

    private static string[] Expected(string process, List<int[]> cases)
    {
        MethodInfo run = CSharpTests.Build($"{process} --name Sums", """
            using System.Linq;
            using ColorGen.SumsRuntime;
            public static class User
            {
                public static System.Numerics.Complex Run(int slot, int[] legs)
                {
                    var tree = Enumerable.Range(1, Sums.TreeSize).Select(k => new System.Numerics.Complex(k * k, k)).ToArray();
                    return slot < 0 ? Sums.TreeOfOrdering(tree, legs)
                        : TreeRelations.TreeOfOrdering(Sums.TreeBasis, tree, Sums.TreeBasis[slot].QuarkLines.AsSpan(), legs);
                }
            }
            """);
        return [.. cases.Select(line =>
        {
            try
            {
                var value = (Complex)run.Invoke(null, [line[0], line[1..]])!;
                return $"{(int)(value.Real + 1000 * value.Imaginary)}";
            }
            catch (TargetInvocationException fault) when (fault.InnerException is ArgumentException)
            {
                return "refused";
            }
        })];
    }

    private static string[] InC(string process, List<int[]> cases, bool pairs) => new Compiler("gcc").Run(process, $$"""
        #include <stdio.h>
        #include "sums.c"
        static const int cases[] = { {{string.Join(',', cases.SelectMany(line => line))}} };
        int main(void)
        {
            double tree[2 * SUMS_TREE_SIZE], result[2] = {0, 0};
            for (int k = 1; k <= SUMS_TREE_SIZE; k++)
                tree[2 * k - 2] = k * k, tree[2 * k - 1] = k;
            for (int k = 0; k < {{cases.Count}}; k++)
            {
                const int *line = cases + k * (SUMS_PARTON_COUNT + 1), status =
                    {{(pairs ? "*line >= 0 ? sums_tree_of_pairing(tree, sums_tree_antiquarks[*line], line + 1, result) :" : "")}}
                    sums_tree_of_ordering(tree, line + 1, result);
                status == 0 ? printf("%d\n", (int)(result[0] + 1000 * result[1])) : puts("refused");
            }
            const int repeated[SUMS_PARTON_COUNT] = {1, 1};
            return sums_tree_of_ordering(tree, repeated, result) != -1;
        }

        """).Succeeded().Split('\n');

    private static string[] InFortran(string process, int[][] cases, bool pairs) =>
        new Compiler("gfortran -fcheck=bounds").Run(process, $"""
            use sums
            integer :: cases(0:sums_parton_count, {cases.Length}), k, slot
            complex(kind(1d0)) :: tree(sums_tree_size), found
            {string.Join('\n', cases.Select((line, k) => $"data cases(:, {k + 1}) / {string.Join(',', line)} /"))}
            tree = [(cmplx(k * k, k, kind(1d0)), k = 1, sums_tree_size)]
            do k = 1, size(cases, 2)
              slot = cases(0, k) + 1
              if (slot == 0) found = sums_tree_of_ordering(tree, cases(1:, k))
              {(pairs ? "if (slot > 0) found = sums_tree_of_ordering(tree, cases(1:, k), sums_tree_antiquarks(:, slot))" : "")}
              print '(i0)', nint(real(found) + 1000 * aimag(found))
            end do
            end

            """).Succeeded().Split('\n');
}
