using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>Work slots for a few rows of a representation, and after them for their products with a block.</summary>
internal sealed class Band
{
    private readonly Mirror _mirror;
    private readonly PlacedTransform _vector;

    public Band(PlanBuilder plan, PlacedTransform vector, YoungDiagram diagram, Mirror mirror)
    {
        (_vector, Diagram, _mirror) = (vector, diagram, mirror);
        Rows = vector.Lanes == 1 ? Costs.BandRows(diagram.Dimension) : Costs.BandQuartets(diagram.Dimension);

        // An odd pitch keeps the rows out of each other's cache sets.
        Pitch = diagram.Dimension | 1;
        First = plan.Reserve(2 * Rows * Pitch);
    }

    public YoungDiagram Diagram { get; }

    /// <summary>How many of the representation's rows it holds at a time.</summary>
    public int Height => Rows * _vector.Lanes;

    private int First { get; }
    private int Rows { get; }
    private int Pitch { get; }

    /// <summary>The copies that fill it, from a row on.</summary>
    public IEnumerable<RunCopy> Copies(int firstRow) => Enumerable.Range(0, Rows)
        .SelectMany(row => _vector.Rows(Diagram, firstRow + row * _vector.Lanes, First + row * Pitch));

    /// <summary>The mixes that make each column even or odd.</summary>
    public IEnumerable<Mix> Rotations() =>
        from round in _mirror.ColumnRotations(Diagram)
        from like in round.Steps.GroupBy(step => step.Matrix)
        let tuples = Enumerable.Range(0, Rows).SelectMany(row => like.Select(step => new MixTuple(Slots(row, step.Places))))
        select new Mix(new Network(2, [new Step(like.Key, [0, 1])]), [.. tuples])
        {
            IsScattered = true,
            Stage = Stage.Transform("Rotations of pairs of columns, which make each column even or odd"),
        };

    public BlockVector[] Vectors(Patch patch) => Arrays.Of(Rows, row => new BlockVector(Slots(row, patch.Columns), []));

    public BlockVector[] VectorsWithBras(Patch patch) =>
        Arrays.Of(Rows, row => new BlockVector(Slots(row, patch.Columns), Slots(row, patch.Rows)));

    public BlockVector[] VectorsWithProducts(Patch patch) =>
        Arrays.Of(Rows, row => new BlockVector(Slots(row, patch.Columns), Slots(Rows + row, patch.Rows)));

    /// <summary>The slots of all rows' products with a patch.</summary>
    public int[] Products(Patch patch) => [.. VectorsWithProducts(patch).SelectMany(vector => vector.Rows)];

    /// <summary>The slots of all rows in all but some columns.</summary>
    public int[] Without(IEnumerable<int> columns)
    {
        int[] others = [.. Arrays.Range(0, Diagram.Dimension).Except(columns)];
        return [.. Enumerable.Range(0, Rows).SelectMany(row => Slots(row, others))];
    }

    private int[] Slots(int row, int[] columns) => Array.ConvertAll(columns, column => First + row * Pitch + column);
}
