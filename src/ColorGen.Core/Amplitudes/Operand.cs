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
/// <param name="tensors">The tensors.</param>
/// <param name="map">The map; null if tensor k has slot k of the one input as its coefficient.</param>
/// <param name="context">The process.</param>
internal sealed class Operand(ITensorList tensors, LinearMap? map, BasisContext context)
{
    private readonly Dictionary<int, Source[]> _plainSources = [];

    public ITensorList Tensors => tensors;

    /// <summary>
    /// Whether the coefficients are just the slots of one input. Nothing is then listed for each, unless it is asked for.
    /// </summary>
    public bool IsPlain => map is null;

    public LinearMap Map => field ??= map ?? new(PlainSources(0), SparseMap.Identity(tensors.Count), context.Cancellation);

    /// <summary>Whether each coefficient is a multiple of one slot, so that it can be read where it lies.</summary>
    public bool IsSelection => IsPlain || Map.IsSelection;

    public Process Process => context.Process;

    public TensorAction Action { get; } = new(tensors, context.Cancellation);

    /// <summary>Computes rows of the matrix that has these tensors as its columns.</summary>
    public MatrixRows Rows => field ??= new(Enumerable.Range(0, tensors.Count).Select(index => tensors[index]), context);

    /// <summary>The loads and stores that collect the coefficients; none if each is a single input.</summary>
    public long GatherCost => IsSelection ? 0 : Map.Cost;

    /// <summary>One source for each coefficient, when the amplitude's first span is the given input.</summary>
    public Source[] Read(PlanBuilder plan, int firstInput) => IsPlain
        ? PlainSources(firstInput)
        : Map.WithColumns(column => column with { Space = column.Space.Shifted(firstInput) }).Read(plan);

    /// <summary>Reads the coefficients from the first input, without a factor i that all coefficients have.</summary>
    public Source[] ReadUpToPhase(PlanBuilder plan) => IsPlain ? PlainSources(0) : Map.UpToPhase().Read(plan);

    /// <summary>
    /// The conjugate transpose of <see cref="Read"/>: a sum for each slot of the inputs, one input after another.
    /// </summary>
    /// <param name="plan">Where to write.</param>
    /// <param name="values">A sum of work slots for each tensor.</param>
    /// <param name="inputSizes">The length of each input. Factors of nf are left out.</param>
    public Source[][] Adjoint(PlanBuilder plan, Source[][] values, int[] inputSizes)
    {
        int SlotOf(Source column) => inputSizes.Take(column.Space.InputNumber()).Sum() + column.Slot;
        if (!IsSelection)
        {
            Source[] kept = values.All(value => value.Length == 1)
                ? Array.ConvertAll(values, value => value[0])
                : Array.ConvertAll(plan.Keep(values), slot => new Source(Space.Work, slot));
            return Map.WriteAdjointSums(kept, SlotOf, inputSizes.Sum(), plan);
        }

        // Each tensor is one slot, so its sum can go straight there.
        var rows = new SourceRows(inputSizes.Sum());
        foreach ((Source[] row, Source[] value) in Map.Flat().Zip(values, (row, value) => (row, value)))
        {
            foreach (Source source in value)
                rows.Add(SlotOf(row[0]), source.Times(row[0].Weight));
        }
        return rows.ToArray();
    }

    private Source[] PlainSources(int input) =>
        _plainSources.GetOrAdd(input, _ => Arrays.Of(tensors.Count, slot => new Source(Spaces.Input(input), slot)));
}
