using System.Numerics;
using static System.FormattableString;

namespace ColorGen.Relations;

/// <summary>
/// Compares the poles of primitives with those that their trees predict. For a slot that is off, it tries the usual mistakes in
/// turn, and names the first that would give the poles found. All numbers are in units of the largest tree.
/// </summary>
internal sealed class PoleCheck
{
    private readonly SubamplitudeBasis _basis;
    private readonly Complex[] _trees;
    private readonly Poles[] _found, _expected;
    private readonly Func<int, int, double> _invariant;
    private readonly double _tolerance;
    private readonly Complex? _commonFactor;

    public PoleCheck(SubamplitudeBasis basis, Complex[] trees, Poles[] found, Func<int, int, double> invariant, double tolerance)
    {
        (_basis, _trees, _found, _invariant, _tolerance) = (basis, trees, found, invariant, tolerance);
        _expected = [.. basis.Select((slot, i) => Expected(i, slot.Routing))];
        _commonFactor = CommonFactor();
    }

    public PoleReport Report()
    {
        List<PoleViolation> violations = [];
        for (int slot = 0; slot < _basis.Count; slot++)
        {
            if (Agree(_found[slot], _expected[slot]))
                continue;
            var (cause, advice) = Diagnose(slot);
            violations.Add(new(slot, _basis[slot].Label, (_found[slot] - _expected[slot]).Size, cause, advice));
        }
        return new PoleReport(_basis.Count, [.. violations]);
    }

    private (PoleCause Cause, string Advice) Diagnose(int slot)
    {
        var (found, expected) = (_found[slot], _expected[slot]);
        if (!double.IsFinite(found.Size))
            return (PoleCause.NotFinite, "a coefficient is not finite");
        if (Agree(found, default))
            return (PoleCause.Missing, "it has no poles; look for an empty slot, or a remainder in place of the primitive");
        if (Agree(found, -1 * expected))
            return (PoleCause.Sign, "its sign is wrong; look at the Fermi sign, the vertices, and the (-1)^n of a reflection");
        if (_commonFactor is { } factor)
        {
            string advice = $"every slot is {Text(factor)} times what it should be; look at c_Gamma, couplings and factors of i";
            return (PoleCause.Factor, advice);
        }

        // Two sets of turns can give the same poles. One that has a slot in the basis is the likelier mistake, so it is tried
        // first.
        foreach (var other in _basis[slot].Routing.Alternatives().OrderByDescending(HasSlot))
        {
            if (AgreeUpToSign(found, Expected(slot, other)))
                return (PoleCause.Turns, $"it has the poles of the turns {other}");
        }
        if (Array.FindIndex(_expected, other => AgreeUpToSign(found, other)) is >= 0 and int mistaken)
            return (PoleCause.OtherSlot, $"it has the poles of slot {mistaken}, {_basis[mistaken].Label}");
        return DiagnoseSinglePole(found - expected, _trees[slot]);
    }

    private (PoleCause Cause, string Advice) DiagnoseSinglePole(Poles excess, Complex tree)
    {
        // Ultraviolet and collinear constants, such as 11/3 and 3/2, are multiples of 1/6.
        double sixths = Math.Round(6 * (excess.Single / tree).Real);
        if (Agree(excess, new Poles(0, sixths / 6 * tree)))
        {
            string shift = Invariant($"its 1/eps is off by {sixths}/6 of its tree");
            return (PoleCause.Constant, $"{shift}; look for a counterterm, an external bubble or a Higgs vertex");
        }
        return _basis.Kind == SlotKind.Loops && excess.Double.Magnitude <= _tolerance
            ? (PoleCause.Logarithms, "only its 1/eps is off; look at mu^2, the signs of the invariants and the i pi of ln(-s)")
            : (PoleCause.Unknown, "its poles do not fit the tree of its ordering; check both");
    }

    /// <summary>The one factor that turns the expected poles of every slot into those found, if there is one.</summary>
    private Complex? CommonFactor()
    {
        Complex overlap = 0, norm = 0;
        for (int slot = 0; slot < _found.Length; slot++)
        {
            overlap += Poles.Dot(_expected[slot], _found[slot]);
            norm += Poles.Dot(_expected[slot], _expected[slot]);
        }
        var factor = overlap / norm;
        for (int slot = 0; slot < _found.Length; slot++)
        {
            if (!Agree(1 / factor * _found[slot], _expected[slot]))
                return null;
        }
        return factor;
    }

    private static string Text(Complex number)
    {
        double noise = 1e-7 * number.Magnitude;
        return Math.Abs(number.Imaginary) < noise ? Invariant($"{number.Real:G6}")
            : Math.Abs(number.Real) < noise ? Invariant($"{number.Imaginary:G6}i")
            : Invariant($"({number.Real:G6} {(number.Imaginary < 0 ? '-' : '+')} {Math.Abs(number.Imaginary):G6}i)");
    }

    private bool HasSlot(Routing routing) =>
        _basis.IndexOf(routing.Legs.AsSpan(), routing.Lines.AsSpan(), routing.Turns.AsSpan()) >= 0;

    private Poles Expected(int slot, Routing routing) => _trees[slot] * Poles.Of(routing, _basis.Kind, _invariant);

    private bool Agree(Poles a, Poles b) => (a - b).Size <= _tolerance;

    private bool AgreeUpToSign(Poles a, Poles b) => Agree(a, b) || Agree(a, -1 * b);
}
