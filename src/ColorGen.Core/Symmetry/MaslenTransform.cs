using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>
/// The Fourier transform on any symmetric group, in Young's orthogonal form (D. Maslen, Math. Comp. 67 (1998) 1121).
/// </summary>
/// <remarks>
/// Sₙ is n cosets of Sₙ₋₁, and each coset is transformed first. Take a diagram λ of n − 1 boxes, and the same column of its
/// matrix from every coset. Those n·dim λ numbers become one column of each diagram that has one box more than λ, whose
/// dimensions add up to just that. This is a join, and it does not depend on the column.
/// A join is itself recursive. The first n − 1 cosets are joined as if there were no more, for each diagram that has one box
/// fewer than λ. Each of those joins gives a column of λ, and columns of siblings of λ, which are finished. The columns of λ then
/// meet the last coset: row by row, λ's mixer turns them into the rows that the larger diagrams still lack.
/// </remarks>
internal sealed class MaslenTransform(Mirror? mirror)
{
    /// <summary>The squared length of a transformed vector over that of the vector.</summary>
    public const int Gain = 2;

    // All of S₄ is one round, and so is each level up to S₆. Beyond that a round takes one depth of a level's joins.
    private const int FirstLevel = 4, FirstDepth = 5;

    // The mixer of S₂, times √2.
    private static readonly RealMatrix s_butterfly = RealMatrix.Square(2, 1, 1, -1, 1);

    private readonly Dictionary<(int Level, int Depth), List<Step>> _rounds = [];

    private Round[] Rounds => [.. _rounds.OrderBy(round => round.Key).Select(round => new Round(round.Value))];

    public static SymmetricTransform Create(int degree, bool mirrored = false)
    {
        var builder = new MaslenTransform(mirrored ? new Mirror() : null);
        Dictionary<YoungDiagram, Irrep> irreps = builder.Transform(degree, first: 0);
        return new SymmetricTransform(builder.Rounds, [.. YoungDiagram.With(degree).Select(diagram => irreps[diagram])], Gain);
    }

    /// <summary>The join of one column of a diagram, whose rows from the cosets lie one coset after another.</summary>
    public static ColumnJoin JoinOf(YoungDiagram diagram)
    {
        var builder = new MaslenTransform(mirror: null);
        int level = diagram.Boxes + 1, rows = diagram.Dimension;
        int[][] cosets = Arrays.Of(level, coset => Arrays.Range(coset * rows, rows));
        Dictionary<YoungDiagram, int[]> places = builder.Join(level, diagram, [.. cosets]);
        return new ColumnJoin(builder.Rounds, places);
    }

    public static double CostPerElement(int degree)
    {
        double cost = 0;
        for (int level = 2; level <= degree; level++)
        {
            foreach (YoungDiagram diagram in YoungDiagram.With(level - 1))
                cost += (double)diagram.Dimension * JoinCost(diagram) / Permutations.Count(level);
        }
        return cost;
    }

    private List<Step> RoundOf(int level, int depth) =>
        _rounds.GetOrAdd((Math.Max(level, FirstLevel), Math.Max(depth, FirstDepth)), _ => []);

    private static int JoinCost(YoungDiagram diagram) =>
        diagram.Smaller.Sum(JoinCost) + diagram.Dimension * diagram.Larger.Count * diagram.Smaller.Count;

    /// <summary>Writes the steps for one copy of S_level, whose places start at <paramref name="first"/>.</summary>
    private Dictionary<YoungDiagram, Irrep> Transform(int level, int first)
    {
        if (level == 1)
            return new() { [YoungDiagram.With(1)[0]] = new Irrep("[1]", 1, (_, _) => first) };
        var cosets = new List<Dictionary<YoungDiagram, Irrep>>();
        for (int coset = 0; coset < level; coset++)
            cosets.Add(Transform(level - 1, first + coset * (int)Permutations.Count(level - 1)));

        // The diagrams come in the order in which each larger one lists its smaller ones, and so its columns.
        var columns = YoungDiagram.With(level).ToDictionary(larger => larger, _ => new List<int[]>());
        foreach (YoungDiagram diagram in YoungDiagram.With(level - 1))
        {
            for (int column = 0; column < diagram.Dimension; column++)
            {
                Dictionary<YoungDiagram, int[]> joined = Join(level, diagram, cosets.ConvertAll(c => c[diagram].Column(column)));
                foreach (YoungDiagram larger in diagram.Larger)
                    columns[larger].Add(joined[larger]);
            }
        }

        var irreps = new Dictionary<YoungDiagram, Irrep>();
        foreach (YoungDiagram larger in YoungDiagram.With(level))
        {
            irreps[larger] = new Irrep(larger.ToString(), larger.Dimension, (row, column) => columns[larger][column][row])
            {
                OddColumns = mirror?.OddColumns(larger),
            };
            if (mirror is not null && level % 2 == 0)
                RoundOf(level, depth: YoungDiagram.MaxBoxes).AddRange(mirror.Rotations(larger, irreps[larger]));
        }
        return irreps;
    }

    /// <summary>
    /// From the places of a column in each coset, writes a join and returns those of each larger diagram's column.
    /// </summary>
    private Dictionary<YoungDiagram, int[]> Join(int level, YoungDiagram diagram, List<int[]> cosets)
    {
        if (cosets.Count == 1)
            return new() { [diagram.Larger[0]] = cosets[0] };

        var meeting = new List<int[]>();
        var siblings = new Dictionary<YoungDiagram, int[]>();
        int top = 0;
        foreach (YoungDiagram smaller in diagram.Smaller)
        {
            var parts = new List<int[]>();
            for (int coset = 0; coset < cosets.Count - 1; coset++)
                parts.Add([.. new ArraySegment<int>(cosets[coset], top, smaller.Dimension)]);
            foreach (KeyValuePair<YoungDiagram, int[]> column in Join(level, smaller, parts))
                siblings[column.Key] = column.Value;
            meeting.Add(siblings[diagram]);
            top += smaller.Dimension;
        }
        meeting.Add(cosets[^1]);

        List<Step> round = RoundOf(level, depth: diagram.Boxes);
        for (int row = 0; row < diagram.Dimension; row++)
            round.Add(new Step(level == 2 ? s_butterfly : diagram.Mixer, [.. meeting.Select(column => column[row])]));

        var joined = new Dictionary<YoungDiagram, int[]>();
        for (int k = 0; k < diagram.Larger.Count; k++)
        {
            var column = new List<int>();
            foreach (YoungDiagram part in diagram.Larger[k].Smaller)
                column.AddRange(part == diagram ? meeting[k] : siblings[part]);
            joined[diagram.Larger[k]] = [.. column];
        }
        return joined;
    }
}
