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
        _workSize = Math.Max(_workSize, _reserved += count);
        return _reserved - count;
    }

    /// <summary>Writes operations whose work slots are free again afterwards. With a mask they run only when chosen.</summary>
    public void Section(long? mask, Action write)
    {
        (List<Operation> outer, int reserved) = (_operations, _reserved);
        _operations = [];
        write();
        outer.AddRange(mask is { } bits ? [new Chosen(bits, _operations)] : _operations);
        (_operations, _reserved) = (outer, reserved);
    }

    /// <summary>Sets the outputs, from the first on.</summary>
    public PlanBuilder Output(Source[][] rows)
    {
        Add(new Gather(Space.Output, Arrays.Range(0, rows.Length), rows));
        return this;
    }

    public Plan Build(int outputSize) => new(_operations, outputSize, _workSize);
}
