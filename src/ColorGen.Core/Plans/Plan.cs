namespace ColorGen.Core.Plans;

/// <summary>
/// How to evaluate one sum, as plain data. Outputs start at zero. The value of a real result is the sum of its output's real
/// and imaginary lanes.
/// </summary>
public sealed record Plan(IReadOnlyList<Operation> Operations, int OutputSize, int WorkSize)
{
    public long Cost => Operations.Sum(operation => operation.Cost);

    internal static Plan Of(int outputSize, Action<PlanBuilder> write)
    {
        var builder = new PlanBuilder();
        write(builder);
        return builder.Build(outputSize);
    }
}

/// <summary>Collects a plan's operations and hands out its work slots.</summary>
internal sealed class PlanBuilder
{
    private List<Operation> _operations = [];
    private int _reserved, _workSize;

    public void Add(params IEnumerable<Operation> operations) => _operations.AddRange(operations);

    /// <summary>The first of <paramref name="count"/> new work slots.</summary>
    public int Reserve(int count)
    {
        int first = _reserved;
        _reserved += count;
        _workSize = Math.Max(_workSize, _reserved);
        return first;
    }

    /// <summary>Writes operations whose work slots are free again afterwards.</summary>
    public void Section(Action write)
    {
        int reserved = _reserved;
        write();
        _reserved = reserved;
    }

    /// <summary>Writes a section that runs only if the caller has chosen this case.</summary>
    public void WhenChosen(int @case, Action write)
    {
        List<Operation> outer = _operations;
        _operations = [];
        Section(write);
        outer.Add(new Chosen(@case, _operations));
        _operations = outer;
    }

    /// <summary>Sets a new work slot to the sum of each row, and returns the slots.</summary>
    public int[] Keep(Source[][] rows)
    {
        int[] slots = Arrays.Range(Reserve(rows.Length), rows.Length);
        Add(new Gather(Space.Work, slots, rows));
        return slots;
    }

    /// <summary>Sets the outputs, from the first on.</summary>
    public void Output(Source[][] rows) => Add(new Gather(Space.Output, Arrays.Range(0, rows.Length), rows));

    /// <summary>Multiplies the first output.</summary>
    public void ScaleOutput(double factor) => Output([[new Source(Space.Output, 0, factor)]]);

    public Plan Build(int outputSize) => new(_operations, outputSize, _workSize);
}
