using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>
/// The Fourier transform on S₄ by way of Klein's four-group, nearly all in butterflies. Every permutation of 0 to 3 is
/// p → A(p) xor v, where A permutes 1 to 3. On the three waves (−1)^(a·p) it acts as a signed permutation, which is diagonal if A
/// is the identity. So an orbit that a double swap keeps, as reflection brings about, splits at no cost.
/// </summary>
internal static class KleinTransform
{
    private static readonly double[][] s_butterfly = [[1, 1], [1, -1]];

    // Two butterflies for every slot; then one for three slots in four, and S₃ for the fourth.
    public static double CostPerSlot => 2 + (3 + MaslenTransform.CostPerSlot(3)) / 4;

    public static SymmetricTransform Create()
    {
        int[][] elements = Elements(4), linear = [.. Elements(3).Select(order => (int[])[0, .. order.Select(p => p + 1)])];
        int[][] cosets = Array.ConvertAll(linear, map => Arrays.Of(4, v =>
            Array.FindIndex(elements, element => element.SequenceEqual(map.Select(p => p ^ v)))));

        // The sum over v with the sign (−1)^(a·v) lands in the place of v = a.
        List<Step> steps = [..
            from coset in cosets
            from pair in (int[][])[[0, 1], [2, 3], [0, 2], [1, 3]]
            select new Step(s_butterfly, Array.ConvertAll(pair, v => coset[v]))];

        // The representations that do not see v are those of S₃.
        SymmetricTransform quotient = MaslenTransform.Create(3);
        int[] Plain(int[] slots) => Array.ConvertAll(slots, map => cosets[map][0]);
        steps.AddRange(quotient.Stages.SelectMany(stage => stage).Select(step => step with { Slots = Plain(step.Slots) }));

        // Wave a comes from wave b under one even and one odd A. Their sum and difference belong to the two others.
        int[][][] entries = Arrays.Of(3, b => Arrays.Of(3, a => Enumerable.Range(0, linear.Length)
            .Where(map => Enumerable.Range(0, 4).All(p => Wave(a + 1, linear[map][p]) == Wave(b + 1, p)))
            .OrderByDescending(map => IsEven(linear[map]))
            .Select(map => cosets[map][a + 1])
            .ToArray()));
        steps.AddRange(entries.SelectMany(column => column).Select(pair => new Step(s_butterfly, pair)));
        int[][] Triplet(int part) => Array.ConvertAll(entries, column => Array.ConvertAll(column, pair => pair[part]));

        int[][][] blocks = [.. quotient.Blocks.Select(block => Array.ConvertAll(block, Plain)), Triplet(0), Triplet(1)];
        return new SymmetricTransform([[.. steps]], blocks, Power: 8);
    }

    private static int[][] Elements(int degree) => [.. Permutations.Of(degree).Select(order => order.Reversed())];

    private static int Wave(int a, int p) => (a & p) is 1 or 2 ? -1 : 1;

    /// <summary>The even permutations of 1 to 3 are the rotations.</summary>
    private static bool IsEven(int[] map) => map[2] == map[1] % 3 + 1;
}
