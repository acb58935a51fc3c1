using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Sums;

/// <summary>
/// Turns two leg numbers into the case of a plan. Each pair of partons has a case, in either order. A parton with itself gives
/// its Casimir, so like partons share one. A leg without colour has case 0, which runs nothing.
/// </summary>
public sealed class PairSelector
{
    private readonly List<ColorCharge> _charges = [];

    public PairSelector(Process process, Rational n)
    {
        int legs = process.Legs.Count;
        var table = new int[legs * legs];
        var byCasimir = new Dictionary<Rational, int>();
        foreach (ColorCharge charge in ColorCharge.All(process))
        {
            Leg first = process.Partons[charge.First], second = process.Partons[charge.Second];
            int @case = charge.First == charge.Second
                ? byCasimir.GetOrAdd(ColorConservation.Casimir(first, n), _ => NewCase(charge))
                : NewCase(charge);
            int i = first.Number - 1, j = second.Number - 1;
            table[i * legs + j] = table[j * legs + i] = @case;
        }
        Table = table;
    }

    /// <summary>The case of legs i and j, at [(i − 1) * legs + (j − 1)].</summary>
    public IReadOnlyList<int> Table { get; }

    /// <summary>Each case, with the operator that it stands for.</summary>
    internal IEnumerable<(int Case, ColorCharge Charge)> Cases => _charges.Select((charge, k) => (k + 1, charge));

    private int NewCase(ColorCharge charge)
    {
        _charges.Add(charge);
        return _charges.Count;
    }
}
