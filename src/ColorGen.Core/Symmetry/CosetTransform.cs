using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>
/// <see cref="MaslenTransform"/> on all the orders of m gluons, laid out as a <see cref="NestedTransform"/> so that nothing is
/// listed for each order.
/// </summary>
/// <remarks>
/// A join does not depend on its column. So each level k has work slots of its own, in which the k cosets' parts of a column lie
/// side by side, and the columns of a diagram one after another. One column's mixes then serve them all. The tables grow with
/// the sum of the dimensions, which is 2,620 for S₉, where the sum of their squares is 362,880.
/// The orders are read as <see cref="Mirror"/> needs them, but its rotations are left to the blocks.
/// </remarks>
internal sealed class CosetTransform
{
    private readonly int _lowest;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<YoungDiagram, int> _firsts = [];
    private readonly Dictionary<YoungDiagram, ColumnJoin> _joins = [];
    private readonly SlotRun[] _runs;
    private readonly Level[] _levels;

    /// <param name="degree">How many gluons are ordered.</param>
    /// <param name="lowest">The degree of the lowest level, whose transform is listed. It is less, and at least 2.</param>
    /// <param name="cancellation">Stops the work.</param>
    public CosetTransform(int degree, int lowest, CancellationToken cancellation)
    {
        (Degree, _lowest, _cancellation, Size) = (degree, lowest, cancellation, (int)Permutations.Count(lowest));
        for (int level = lowest + 1; level <= degree; level++)
        {
            foreach (YoungDiagram diagram in YoungDiagram.With(level - 1))
            {
                (_firsts[diagram], _joins[diagram]) = (Size, MaslenTransform.JoinOf(diagram));
                Size += LengthOf(diagram) * diagram.Dimension;
            }
        }
        Representative = Mirror.InsideOut(degree);
        _runs = Runs();
        _levels = [Lowest(), .. Enumerable.Range(lowest + 1, degree - lowest).Select(Joined)];
    }

    public int Degree { get; }

    /// <summary>How many work slots it takes.</summary>
    public int Size { get; }

    /// <summary>How many of those come before the last level's.</summary>
    public int SizeBelowLastLevel => _levels[^1].Joins[0].First;

    /// <summary>Whether the level below the last is made of joins too.</summary>
    public bool HasThreeLevels => _levels.Length >= 3;

    public IEnumerable<(YoungDiagram Diagram, Join Join)> LastJoins =>
        YoungDiagram.With(Degree - 1).Zip(_levels[^1].Joins, (diagram, join) => (diagram, join));

    /// <summary>The order of the gluons that stands for the identity.</summary>
    public int[] Representative { get; }

    /// <summary>The transform of an input, or its transpose into the outputs, in the work slots from an origin on.</summary>
    public NestedTransform Of(Space outer, int origin) => new(outer, origin, _runs, _levels);

    /// <summary>All levels but the last, on one of its cosets in each lane.</summary>
    public NestedTransform OfCosets(Space input, int origin, int[] cosets)
    {
        int runs = _runs.Length / Degree;
        Level[] levels = [.. _levels.Take(_levels.Length - 1)];
        levels[^1] = levels[^1] with { Joins = Array.ConvertAll(levels[^1].Joins, join => join with { Handovers = [] }) };
        SlotRun[] lanes = Arrays.Of(runs * cosets.Length, k => _runs[cosets[k % cosets.Length] * runs + k / cosets.Length]);
        return new(input, origin, lanes, levels) { Lanes = cosets.Length };
    }

    /// <summary>The places that the rows of a diagram have in a column of the join of a smaller one.</summary>
    public int[] PlacesOf(YoungDiagram diagram, YoungDiagram smaller) => _joins[smaller].Places[diagram];

    /// <summary>Where the joins of its level leave each column of a diagram.</summary>
    public IEnumerable<SlotRun> ColumnsOf(YoungDiagram diagram) =>
        from smaller in diagram.Smaller
        from column in Enumerable.Range(0, smaller.Dimension)
        select new SlotRun(_firsts[smaller] + column * LengthOf(smaller), PlacesOf(diagram, smaller));

    /// <summary>Transforms a value for each order, and gives the matrix of each diagram, without rounding noise.</summary>
    public IEnumerable<(YoungDiagram Diagram, RealMatrix Matrix)> Transformed(Func<int, Real> valueOfSlot)
    {
        Real[] work = new NestedValues(Of(Space.Input0, 0), Size, valueOfSlot, _cancellation).Compute();
        double size = work.Max(value => value.Size);
        foreach (YoungDiagram diagram in YoungDiagram.With(Degree))
        {
            SlotRun[] columns = [.. ColumnsOf(diagram)];
            Real Entry(int row, int column) => work[columns[column].Start + columns[column].Offsets[row]].WithoutNoise(size);
            yield return (diagram, RealMatrix.Of(columns.Length, columns.Length, Entry));
        }
    }

    /// <summary>The places of a column of a diagram's join: its rows in each coset.</summary>
    private static int LengthOf(YoungDiagram diagram) => (diagram.Boxes + 1) * diagram.Dimension;

    private static int FirstColumn(YoungDiagram diagram, YoungDiagram smaller) =>
        diagram.Smaller.TakeWhile(other => other != smaller).Sum(other => other.Dimension);

    private static Mix[] Mixes(IEnumerable<Round> rounds, int places, bool scattered) =>
    [
        .. from pass in PassCutter.Cut(rounds, places, scattered)
           from like in pass.Networks.Where(placed => placed.Places.Length > 1).GroupBy(placed => placed.Network)
           select new Mix(like.Key, [.. like.Select(placed => new MixTuple(placed.Places))]) { IsScattered = scattered },
    ];

    /// <summary>
    /// Place p of the transform holds the p-th permutation, read backwards and applied to the representative. A run of the lowest
    /// level permutes a few places of an order, so its slots have one of few shapes.
    /// </summary>
    private SlotRun[] Runs()
    {
        var shapes = new Dictionary<int[], int[]>(ArrayComparer<int>.Instance);
        int[] permutation = Arrays.Range(0, Degree), order = new int[Degree], slots = new int[Permutations.Count(_lowest)];
        return Arrays.Of((int)(Permutations.Count(Degree) / slots.Length), _ =>
        {
            _cancellation.ThrowIfCancellationRequested();
            for (int k = 0; k < slots.Length; k++, Permutations.Advance(permutation))
            {
                for (int place = 0; place < Degree; place++)
                    order[place] = permutation[Degree - 1 - Representative[place]];
                slots[k] = Permutations.Rank(order);
            }
            int start = slots.Min();
            return new SlotRun(start, shapes.GetOrAdd(Array.ConvertAll(slots, slot => slot - start), offsets => offsets));
        });
    }

    private Level Lowest()
    {
        int order = (int)Permutations.Count(_lowest);
        SymmetricTransform listed = MaslenTransform.Create(_lowest);
        var handovers = new List<Handover>();
        foreach ((YoungDiagram diagram, Irrep irrep) in YoungDiagram.With(_lowest).Zip(listed.Irreps, (d, irrep) => (d, irrep)))
            handovers.AddRange(Arrays.Of(irrep.Dimension, column => HandoverTo(diagram, column, irrep.Column(column))));
        Mix[] mixes = Mixes(listed.Rounds, order, scattered: false);
        return new Level(Cosets: 1, [new Join(0, order, Columns: 1, mixes, [.. handovers])]);
    }

    private Level Joined(int level) => new(Cosets: level, [.. YoungDiagram.With(level - 1).Select(diagram =>
    {
        ColumnJoin join = _joins[diagram];
        IEnumerable<Handover> handovers = level == Degree
            ? []
            : diagram.Larger.Select(larger => HandoverTo(larger, FirstColumn(larger, diagram), join.Places[larger]));
        Mix[] mixes = Mixes(join.Rounds, LengthOf(diagram), scattered: true);
        return new Join(_firsts[diagram], LengthOf(diagram), diagram.Dimension, mixes, [.. handovers]);
    })]);

    private Handover HandoverTo(YoungDiagram diagram, int column, int[] places)
    {
        int first = _firsts[diagram] + column * LengthOf(diagram);
        return new Handover(places, Arrays.Of(diagram.Boxes + 1, coset => first + coset * diagram.Dimension), LengthOf(diagram));
    }
}
