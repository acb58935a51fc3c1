using ColorGen.Core.Bases;
using ColorGen.Core.Maps;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Amplitudes;

/// <summary>
/// An amplitude as one side of a matrix sees it: real tensors, and the map from its inputs to their coefficients.
/// </summary>
internal sealed class Operand(ITensorList tensors, LinearMap map, BasisContext context)
{
    public ITensorList Tensors => tensors;

    public LinearMap Map => map;
    public Process Process => context.Process;

    public TensorAction Action { get; } = new(tensors, context.Cancellation);

    /// <summary>Computes rows of the matrix that has these tensors as its columns.</summary>
    public MatrixRows Rows => field ??= new(Enumerable.Range(0, tensors.Count).Select(index => tensors[index]), context);

    /// <summary>The loads and stores that collect the coefficients; none if each is a single input.</summary>
    public long GatherCost => map.IsSelection ? 0 : map.Cost;

    /// <summary>One source for each coefficient, when the amplitude's first span is the given input.</summary>
    public Source[] Read(PlanBuilder plan, int firstInput) =>
        map.WithColumns(column => column with { Space = column.Space.Shifted(firstInput) }).Read(plan);

    /// <summary>
    /// The conjugate transpose of <see cref="Read"/>: a sum for each slot of the inputs, one input after another.
    /// </summary>
    /// <param name="plan">Where to write.</param>
    /// <param name="values">A sum of work slots for each tensor.</param>
    /// <param name="inputSizes">The length of each input. Factors of nf are left out.</param>
    public Source[][] Adjoint(PlanBuilder plan, Source[][] values, int[] inputSizes)
    {
        int SlotOf(Source column) => inputSizes.Take(column.Space.InputNumber()).Sum() + column.Slot;
        if (!map.IsSelection)
        {
            Source[] kept = values.All(value => value.Length == 1)
                ? Array.ConvertAll(values, value => value[0])
                : Array.ConvertAll(plan.Keep(values), slot => new Source(Space.Work, slot));
            return map.WriteAdjointSums(kept, SlotOf, inputSizes.Sum(), plan);
        }

        // Each tensor is one slot, so its sum can go straight there.
        var rows = new SourceRows(inputSizes.Sum());
        foreach ((Source[] row, Source[] value) in map.Flat().Zip(values, (row, value) => (row, value)))
        {
            foreach (Source source in value)
                rows.Add(SlotOf(row[0]), source.Times(row[0].Weight));
        }
        return rows.ToArray();
    }
}
