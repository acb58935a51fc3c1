using ColorGen.Core.Algebra;
using ColorGen.Core.Maps;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Sums;

/// <summary>Results that are weighted sums of results that a plan has already. Sums that recur are added up once.</summary>
/// <param name="planner">Can stop the work.</param>
/// <param name="complex">Whether a result takes two outputs.</param>
internal sealed class DerivedResults(Planner planner, bool complex)
{
    private readonly Dictionary<int, int> _rows = [], _columns = [];
    private readonly SparseMapBuilder _weights = new(0);

    /// <summary>Adds a term to a result. No result may be a term of another in the same batch.</summary>
    public void Add(int result, int term, Rational weight) => _weights.Add(_rows.Number(result), _columns.Number(term), weight);

    public void WriteTo(PlanBuilder plan)
    {
        if (_rows.Count == 0)
            return;
        int parts = complex ? 2 : 1;
        var chain = new MapChain(_weights.Build(_columns.Count), planner.Bases.Context.Cancellation);
        for (int part = 0; part < parts; part++)
        {
            var map = new LinearMap([.. _columns.Keys.Select(term => new Source(Space.Output, parts * term + part))], chain);
            int[] outputs = [.. _rows.Keys.Select(result => parts * result + part)];
            plan.Section(() => plan.Add(new Gather(Space.Output, outputs, map.WriteSums(plan))));
        }
    }
}
