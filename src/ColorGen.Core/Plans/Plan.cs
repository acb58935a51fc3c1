namespace ColorGen.Core.Plans;

/// <summary>How a plan applies one colour matrix.</summary>
/// <param name="Text">A few sentences in plain ASCII: the group, and the blocks with their sizes and ranks.</param>
/// <param name="DenseCost">The operations that the whole matrix would take.</param>
public sealed record MatrixNote(string Text, long DenseCost);

/// <summary>
/// How to evaluate one sum, as plain data. Outputs start at zero. The value of a real result is the sum of its output's real
/// and imaginary lanes.
/// </summary>
public sealed record Plan(IReadOnlyList<Operation> Operations, int OutputSize, int WorkSize)
{
    /// <summary>The colour matrices that its own operations apply, once for each time.</summary>
    public IReadOnlyList<MatrixNote> Notes { get; init; } = [];

    /// <summary>The same sum of squares for one point, with a sector of its matrix in each lane. Most plans have none.</summary>
    public IReadOnlyList<SectorBlock>? Sectors { get; init; }

    /// <summary>The same sum for one point in quartets, if its writer has made that too.</summary>
    public Plan? Quartets { get; init; }

    public long Cost => Operations.Sum(operation => operation.Cost);

    internal static Plan Of(int outputSize, Action<PlanBuilder> write)
    {
        var builder = new PlanBuilder();
        write(builder);
        return builder.Build(outputSize);
    }
}
