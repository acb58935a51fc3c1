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

    /// <summary>
    /// The same sum for a wide point, whose vectors hold two complex numbers of one point: an even and an odd part. An input is
    /// read into both, and a result is the mean of the two. Its forms take half the operations, as docs/method.md explains.
    /// </summary>
    public Lazy<Plan>? Wide { get; private init; }

    public long Cost => Operations.Sum(operation => operation.Cost);

    /// <summary>The plan that some code writes. That code runs a second time if <see cref="Wide"/> is asked for.</summary>
    internal static Plan Of(int outputSize, Action<PlanBuilder> write)
    {
        return Written(isWide: false) with { Wide = new(() => Written(isWide: true)) };

        Plan Written(bool isWide)
        {
            var builder = new PlanBuilder { IsWide = isWide };
            write(builder);
            return builder.Build(outputSize);
        }
    }
}
