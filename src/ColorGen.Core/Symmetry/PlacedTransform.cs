using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>A <see cref="CosetTransform"/> of one input, written into a plan. It says where the rows of the result lie.</summary>
/// <remarks>
/// In quartets the lanes change twice. Below the last level they are four of its cosets. In its joins they are four columns of
/// one diagram. Whoever reads the result takes four rows as lanes.
/// </remarks>
internal sealed class PlacedTransform
{
    private const int Width = Quartet.Width;

    private readonly CosetTransform _transform;

    // For the last level's join of each diagram: its first work slot, and where each column lies from there.
    private readonly Dictionary<YoungDiagram, (int First, int[] Columns)> _joins = [];

    private PlacedTransform(CosetTransform transform, int lanes) => (_transform, Lanes) = (transform, lanes);

    public int Lanes { get; }

    /// <summary>The first work slot. In quartets it holds zeros.</summary>
    public int Origin { get; private init; }

    public static PlacedTransform Write(PlanBuilder plan, CosetTransform transform, Space input)
    {
        var placed = new PlacedTransform(transform, lanes: 1) { Origin = plan.Reserve(transform.Size) };
        plan.Add(transform.Of(input, placed.Origin));
        foreach ((YoungDiagram diagram, Join join) in transform.LastJoins)
            placed._joins[diagram] = (placed.Origin + join.First, Arrays.Of(join.Columns, column => column * join.Length));
        return placed;
    }

    /// <summary>The same in quartets, for a transform of at least three levels.</summary>
    public static PlacedTransform WriteInQuartets(PlanBuilder plan, CosetTransform transform, Space input)
    {
        var placed = new PlacedTransform(transform, Width) { Origin = plan.KeepZero() };
        int[] origins = [.. Arrays.Range(0, transform.Degree).InRunsOf(Width).Select(cosets =>
        {
            int origin = plan.Reserve(transform.SizeBelowLastLevel);
            plan.Add(transform.OfCosets(input, origin, Padded(cosets)));
            return origin;
        })];
        foreach ((YoungDiagram diagram, Join join) in transform.LastJoins)
            placed.WriteJoin(plan, diagram, join, origins);
        return placed;
    }

    /// <summary>The copies that put one row for each lane side by side from a target on. Rows past the last are zero.</summary>
    public IEnumerable<RunCopy> Rows(YoungDiagram diagram, int firstRow, int target)
    {
        foreach (YoungDiagram smaller in diagram.Smaller)
        {
            (int first, int[] columns) = _joins[smaller];
            int[] places = _transform.PlacesOf(diagram, smaller);
            SlotRun Run(int row) =>
                row < places.Length ? new(Lanes * (first + places[row]), columns) : new(Lanes * Origin, new int[columns.Length]);
            yield return new RunCopy(Arrays.Of(Lanes, lane => Run(firstRow + lane)), target);
            target += columns.Length;
        }
    }

    /// <summary>A lane without an item of its own repeats the last.</summary>
    private static T[] Padded<T>(T[] items) => Arrays.Of(Width, lane => items[Math.Min(lane, items.Length - 1)]);

    private void WriteJoin(PlanBuilder plan, YoungDiagram diagram, Join join, int[] origins)
    {
        var scaled = new Dictionary<int[], int[]>();
        SlotRun[][] strips = [.. _transform.ColumnsOf(diagram).ToArray().InRunsOf(Width).Select(Padded)];
        int first = plan.Reserve(strips.Length * join.Length);
        RunCopy[][] copies = Arrays.Of(strips.Length, strip => Arrays.Of(_transform.Degree, coset => new RunCopy(
            Array.ConvertAll(strips[strip], column => InLane(column, coset)),
            first + strip * join.Length + coset * diagram.Dimension)));
        plan.Add(new Strips(Space.Work, copies, [.. join.Mixes.Select(mix => mix.Moved(first))])
        {
            Step = join.Length,
            Stage = Stage.Transform("Fourier transform, the last level, with four columns as lanes"),
        });
        _joins[diagram] = (first, Arrays.Of(join.Columns, column => Width * (column / Width * join.Length) + column % Width));

        SlotRun InLane(SlotRun column, int coset) => new(
            Width * (origins[coset / Width] + column.Start) + coset % Width,
            scaled.GetOrAdd(column.Offsets, offsets => Array.ConvertAll(offsets, offset => Width * offset)));
    }
}
