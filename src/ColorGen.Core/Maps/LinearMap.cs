using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Maps;

/// <summary>
/// An exact change of basis, with what each of its columns reads. The weights are real: a complex weight takes two columns, one
/// of which reads its slot times i. A run-time factor such as nf rides on a column in the same way.
/// </summary>
/// <param name="columns">What each column reads.</param>
/// <param name="chain">The weights.</param>
/// <param name="large">A map that follows the chain, if there is one.</param>
internal sealed class LinearMap(Source[] columns, MapChain chain, ILargeMap? large = null)
{
    public LinearMap(Source[] columns, SparseMap weights, CancellationToken cancellation)
        : this(columns, new MapChain(weights, cancellation))
    {
    }

    public int Rows => large?.Rows ?? chain.Rows;

    /// <summary>Whether each row is a multiple of one slot, so that it can be read where it lies.</summary>
    public bool IsSelection { get; } = large is null && chain.IsSelection && !columns.Any(column => column.TimesI);

    /// <summary>The loads and stores of one run, in units of one term.</summary>
    public long Cost => large is null ? chain.Network.Cost : large.Cost + (chain.IsSelection ? 0 : chain.Network.Cost);

    /// <summary>Whether every column has a factor i, as the diagrams of an odd number of gluons do.</summary>
    private bool IsImaginary => columns.All(column => column.TimesI);

    /// <summary>The whole chain, with a large map at its end written out term by term.</summary>
    private MapChain Listed => large is null ? chain : chain.Then(large.ToSparse());

    /// <summary>The map with these rows, whose columns are the slots of the first input.</summary>
    public static LinearMap Of(IReadOnlyList<ComplexTerm[]> rows, CancellationToken cancellation)
    {
        var numbers = new Dictionary<Source, int>();
        var weights = new SparseMapBuilder(rows.Count);
        for (int row = 0; row < rows.Count; row++)
        {
            foreach ((int column, Rational real, Rational imaginary) in rows[row])
            {
                var source = new Source(Spaces.Input(0), column);
                if (real.Sign != 0)
                    weights.Add(row, numbers.Number(source), real);
                if (imaginary.Sign != 0)
                    weights.Add(row, numbers.Number(source with { TimesI = true }), imaginary);
            }
        }
        return new([.. numbers.Keys], weights.Build(numbers.Count), cancellation);
    }

    /// <summary>This map, followed by one whose columns are its rows.</summary>
    public LinearMap Then(SparseMap next) => new(columns, Listed.Then(next));

    public LinearMap Then(ILargeMap next) => new(columns, Listed, next);

    /// <summary>The same weights on other sources.</summary>
    public LinearMap WithColumns(Func<Source, Source> change) => new([.. columns.Select(change)], chain, large);

    /// <summary>The map without an overall factor i, for a sum that only squares its rows.</summary>
    public LinearMap UpToPhase() => IsImaginary ? WithColumns(column => column with { TimesI = false }) : this;

    /// <summary>The rows of the product of all its maps, each as a plain sum without shared partial sums.</summary>
    public Source[][] Flat() => NetworkWriter.Rows(Listed.Product.Rows, columns);

    /// <summary>Sets the plan's outputs, from the first on.</summary>
    public void WriteOutputs(PlanBuilder plan) => plan.Section(() => plan.Output(WriteSums(plan)));

    /// <summary>Sets a new work slot to each row, and returns the slots.</summary>
    public int[] Keep(PlanBuilder plan)
    {
        int[] slots = Arrays.Range(plan.Reserve(Rows), Rows);
        plan.Section(() => plan.Add(new Gather(Space.Work, slots, WriteSums(plan))));
        return slots;
    }

    /// <summary>One source for each row. They are added up in new work slots, unless the map is a selection.</summary>
    public Source[] Read(PlanBuilder plan) => IsSelection
        ? Array.ConvertAll(Flat(), row => row[0])
        : Array.ConvertAll(Keep(plan), slot => new Source(Space.Work, slot));

    /// <summary>Writes the shared sums, and returns the rows in terms of them. A common factor i is applied last.</summary>
    public Source[][] WriteSums(PlanBuilder plan)
    {
        if (columns.Length == 0 || !IsImaginary)
        {
            Source[][] sums = NetworkWriter.WriteSums(plan, chain.Network, columns);
            return large?.Write(plan, sums) ?? sums;
        }
        Source[][] rows = UpToPhase().WriteSums(plan);
        return [.. rows.Select(row => Array.ConvertAll(row, source => source with { TimesI = true }))];
    }

    /// <summary>The conjugate transpose, without the run-time factors of the columns.</summary>
    /// <param name="rows">A source for each row of this map, of which none has a factor i.</param>
    /// <param name="slotOf">The row of the result that a column belongs to.</param>
    /// <param name="slots">How many rows the result has.</param>
    /// <param name="plan">Where to write the shared sums.</param>
    public Source[][] WriteAdjointSums(Source[] rows, Func<Source, int> slotOf, int slots, PlanBuilder plan)
    {
        if (large is not null)
            rows = Array.ConvertAll(large.Transposed.Write(plan, [.. rows.Select(row => new[] { row })]), row => row[0]);
        Source[][] byColumn = NetworkWriter.WriteSums(plan, chain.Transposed.Network, rows);
        List<Source>[] bySlot = Arrays.Of(slots, _ => new List<Source>());
        for (int k = 0; k < columns.Length; k++)
        {
            foreach (Source source in byColumn[k])
                bySlot[slotOf(columns[k])].Add(columns[k].TimesI ? source.Times(-1) with { TimesI = true } : source);
        }
        return Array.ConvertAll(bySlot, sources => sources.ToArray());
    }
}
