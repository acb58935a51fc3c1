using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>The Fourier transform on S₄ by way of Klein's four-group, nearly all in butterflies.</summary>
/// <remarks>
/// Every permutation of 0 to 3 is p → A(p) xor v, where A permutes 1 to 3. For each A, two layers of butterflies take the sums
/// over v with the signs of the four waves (−1)^(a·v). The constant wave sees only A, so it needs the transform on S₃. On the
/// other three a permutation acts as a signed permutation matrix: that is [3,1], and times the sign of A it is [2,1,1].
/// The matrix is diagonal if A is the identity. So an orbit that a double swap keeps, as reflection brings about, splits at no
/// cost.
/// </remarks>
internal static class KleinTransform
{
    private static readonly RealMatrix s_butterfly = RealMatrix.Square(2, 1, 1, 1, -1);
    private static readonly string[] s_namesOverS3 = ["[4]", "[2,2]", "[1,1,1,1]"];

    // Two butterflies for every element; then one for three elements in four, and S₃ for the fourth.
    public static double CostPerElement => 2 + (3 + MaslenTransform.CostPerElement(3)) / 4;

    public static SymmetricTransform Create()
    {
        List<Coset> cosets = [.. Elements(3).Select(order => new Coset([0, order[0] + 1, order[1] + 1, order[2] + 1]))];
        var steps = new List<Step>();

        // The sum for wave a lands in the place of v = a.
        foreach (Coset coset in cosets)
        {
            foreach ((int v, int w) in new[] { (0, 1), (2, 3), (0, 2), (1, 3) })
                steps.Add(new Step(s_butterfly, [coset.Place(v), coset.Place(w)]));
        }

        SymmetricTransform overS3 = MaslenTransform.Create(3);
        foreach (Round round in overS3.Rounds)
        {
            foreach (Step step in round.Steps)
                steps.Add(step.Moved(element => cosets[element].Place(0)));
        }
        IEnumerable<Irrep> irreps = overS3.Irreps.Select((irrep, k) =>
            IrrepOf(s_namesOverS3[k], irrep.Dimension, (i, j) => cosets[irrep.Rows[i][j]].Place(0)));

        // One even and one odd A connect any two waves. Their sum belongs to one triplet, and their difference to the other.
        Irrep sums = IrrepOf("[3,1]", 3, (row, column) => Entry(cosets, row, column, even: true));
        Irrep differences = IrrepOf("[2,1,1]", 3, (row, column) => Entry(cosets, row, column, even: false));
        for (int column = 0; column < 3; column++)
        {
            for (int row = 0; row < 3; row++)
                steps.Add(new Step(s_butterfly, [sums.Rows[row][column], differences.Rows[row][column]]));
        }
        return new SymmetricTransform(Size: 24, [new Round(steps)], [.. irreps, sums, differences]);
    }

    private static Irrep IrrepOf(string name, int dimension, Func<int, int, int> place) =>
        new(name, dimension, Gain: 8, Arrays.Of(dimension, row => Arrays.Of(dimension, column => place(row, column))));

    private static int Entry(List<Coset> cosets, int row, int column, bool even) =>
        cosets.Single(coset => coset.IsEven == even && coset.Connects(row + 1, column + 1)).Place(row + 1);

    private static List<int[]> Elements(int degree) => [.. Permutations.Of(degree).Select(order => order.Reversed())];

    /// <summary>The four permutations that share one A.</summary>
    private sealed class Coset(int[] images)
    {
        /// <summary>The even permutations of 1 to 3 are the rotations.</summary>
        public bool IsEven => images[2] == images[1] % 3 + 1;

        /// <summary>The place of p → A(p) xor v.</summary>
        public int Place(int v)
        {
            int[] permutation = Array.ConvertAll(images, image => image ^ v);
            return Elements(4).FindIndex(permutation.SequenceEqual);
        }

        /// <summary>Whether wave a after A is wave b.</summary>
        public bool Connects(int a, int b) => Enumerable.Range(0, 4).All(p => Wave(a, images[p]) == Wave(b, p));

        private static int Wave(int a, int p) => (a & p) is 1 or 2 ? -1 : 1;
    }
}
