using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>An amplitude as one side of a matrix sees it: real tensors, each times a sum of inputs.</summary>
internal sealed class Operand(ITensorList tensors, Source[][] coefficients, BasisContext context)
{
    public ITensorList Tensors => tensors;

    public Source[][] Coefficients => coefficients;

    public TensorAction Action { get; } = new(tensors, context.Cancellation);

    /// <summary>Computes rows of the matrix that has these tensors as its columns.</summary>
    public MatrixRows Rows => field ??= new(Enumerable.Range(0, tensors.Count).Select(index => tensors[index]), context);

    /// <summary>The operations that collect the coefficients; none if each is a single input.</summary>
    public int GatherCost { get; } =
        coefficients.All(row => row is [{ TimesI: false }]) ? 0 : coefficients.Sum(row => row.Length + 1);

    /// <summary>One source for each coefficient, when the amplitude's first span is the given input.</summary>
    public Source[] Read(PlanBuilder plan, int firstInput)
    {
        Source Shifted(Source source) => source with { Space = source.Space + firstInput };
        Source[][] rows = firstInput == 0
            ? coefficients
            : Array.ConvertAll(coefficients, row => Array.ConvertAll(row, Shifted));
        return GatherCost == 0
            ? Array.ConvertAll(rows, row => row[0])
            : Array.ConvertAll(plan.Keep(rows), slot => new Source(Space.Work, slot));
    }
}
