using ColorGen.Core.Plans;

namespace ColorGen.Core.Maps;

/// <summary>An exact map with too many terms to list, which has a shorter description of its own.</summary>
internal interface ILargeMap
{
    int Rows { get; }

    /// <summary>The loads and stores of one run, in units of one term.</summary>
    long Cost { get; }

    ILargeMap Transposed { get; }

    /// <summary>
    /// Computes it in new work slots, from a sum of sources for each column. A row is one source, or none if empty.
    /// </summary>
    Source[][] Write(PlanBuilder plan, IReadOnlyList<Source[]> values);

    /// <summary>The same map with all its terms listed, for a step that cannot use the short description.</summary>
    SparseMap ToSparse();
}
