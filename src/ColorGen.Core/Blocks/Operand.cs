using ColorGen.Core.Bases;
using ColorGen.Core.Maps;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>An amplitude as one side of a matrix sees it: real tensors, and the map from its inputs to their coefficients.</summary>
internal sealed class Operand(ITensorList tensors, LinearMap map, BasisContext context)
{
    public ITensorList Tensors => tensors;

    public LinearMap Map => map;

    public Source[][] Coefficients => field ??= map.Flat();

    public TensorAction Action { get; } = new(tensors, context.Cancellation);

    /// <summary>Computes rows of the matrix that has these tensors as its columns.</summary>
    public MatrixRows Rows => field ??= new(Enumerable.Range(0, tensors.Count).Select(index => tensors[index]), context);

    /// <summary>The loads and stores that collect the coefficients; none if each is a single input.</summary>
    public long GatherCost => map.IsSelection ? 0 : map.Cost;

    /// <summary>One source for each coefficient, when the amplitude's first span is the given input.</summary>
    public Source[] Read(PlanBuilder plan, int firstInput) =>
        map.WithColumns(column => column with { Space = column.Space.Shifted(firstInput) }).Read(plan);
}
