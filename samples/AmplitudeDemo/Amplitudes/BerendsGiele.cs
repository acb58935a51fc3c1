using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Amplitudes;

/// <summary>
/// Colour-ordered trees of one point and one set of helicities, by Berends–Giele recursion. The Feynman rules are those for
/// tr(λᵃλᵇ) = δᵃᵇ, in Feynman gauge and without the coupling. Orderings share the currents that they have in common.
/// </summary>
internal sealed class BerendsGiele(PhaseSpacePoint point, Helicities helicities)
{
    private static readonly Complex I = Complex.ImaginaryOne, Vertex = I / Math.Sqrt(2);

    // Any massless vector will do for the gluons' gauge, as long as it is not along a leg.
    private static readonly (Spinor Angle, Spinor Square) Gauge = Spinor.Of(FourVector.Momentum(7, 2, 3, 6));

    private readonly Dictionary<long, (FourVector Current, FourVector Momentum)> _gluons = [];
    private readonly Dictionary<long, Spinor> _quarks = [];

    /// <summary>Fills a tree, slot by slot. This is all it takes to connect an amplitude code to ColorGen.</summary>
    public Complex[] Tree(SubamplitudeBasis basis) => [.. basis.Select(slot => slot.FermiSign * Subamplitude(slot))];

    private Complex Subamplitude(Subamplitude slot)
    {
        ReadOnlySpan<int> legs = slot.Legs.AsSpan();
        if (!slot.QuarkLines.All(helicities.Allows))
            return 0;
        return slot.QuarkLines switch
        {
            [] => AmputatedGluon(legs[..^1]).Dot(Polarization(legs[^1])),
            [_] => AmputatedQuark(legs[1..]) * Fermion(legs[0]),
            [var first, var second] when legs.Length == 4 => GluonExchange(first, second),
            _ => throw new NotSupportedException("The demo has several quark lines only in 2 → 2 scattering."),
        };
    }

    private (FourVector Current, FourVector Momentum) Gluon(ReadOnlySpan<int> legs)
    {
        if (_gluons.TryGetValue(Key(legs), out (FourVector, FourVector) known))
            return known;
        FourVector p = Momentum(legs);
        return _gluons[Key(legs)] = (legs is [var leg] ? Polarization(leg) : -I / p.Dot(p) * AmputatedGluon(legs), p);
    }

    /// <summary>Every way to join two or three currents of neighbouring gluons in a vertex.</summary>
    private FourVector AmputatedGluon(ReadOnlySpan<int> legs)
    {
        FourVector three = default, four = default;
        for (int i = 1; i < legs.Length; i++)
        {
            (FourVector a, FourVector p) = Gluon(legs[..i]);
            (FourVector rest, FourVector q) = Gluon(legs[i..]);
            three += a.Dot(rest) * (p - q) + 2 * a.Dot(q) * rest - 2 * rest.Dot(p) * a;
            for (int j = i + 1; j < legs.Length; j++)
            {
                FourVector b = Gluon(legs[i..j]).Current, c = Gluon(legs[j..]).Current;
                four += 2 * a.Dot(c) * b - b.Dot(c) * a - a.Dot(b) * c;
            }
        }
        return Vertex * three + I / 2 * four;
    }

    /// <summary>The current of an outgoing quark, which is the first leg, and the gluons after it.</summary>
    private Spinor Quark(ReadOnlySpan<int> legs)
    {
        if (_quarks.TryGetValue(Key(legs), out Spinor known))
            return known;
        FourVector p = Momentum(legs);
        return _quarks[Key(legs)] = legs is [var leg] ? Fermion(leg) : I / p.Dot(p) * (AmputatedQuark(legs) * p);
    }

    private Spinor AmputatedQuark(ReadOnlySpan<int> legs)
    {
        Spinor sum = Quark(legs[..1]) * Gluon(legs[1..]).Current;
        for (int i = 2; i < legs.Length; i++)
            sum += Quark(legs[..i]) * Gluon(legs[i..]).Current;
        return Vertex * sum;
    }

    /// <summary>The ordering (q̄,q,Q,Q̄) runs along its lines in opposite senses, so their vertices differ in sign.</summary>
    private Complex GluonExchange(QuarkLine first, QuarkLine second) =>
        -I / point.S(first.Quark, first.Antiquark) * (Vertex * Current(first)).Dot(-Vertex * Current(second));

    private FourVector Current(QuarkLine line) => helicities.IsNegative(line.Quark)
        ? Spinor.Current(point.Angle(line.Quark), point.Square(line.Antiquark))
        : Spinor.Current(point.Angle(line.Antiquark), point.Square(line.Quark));

    private Spinor Fermion(int leg) => helicities.IsNegative(leg) ? point.Angle(leg) : point.Square(leg);

    private FourVector Polarization(int leg) => helicities.IsNegative(leg)
        ? 1 / (Math.Sqrt(2) * (point.Square(leg) * Gauge.Square)) * Spinor.Current(point.Angle(leg), Gauge.Square)
        : 1 / (Math.Sqrt(2) * (Gauge.Angle * point.Angle(leg))) * Spinor.Current(Gauge.Angle, point.Square(leg));

    private FourVector Momentum(ReadOnlySpan<int> legs) => legs.IsEmpty ? default : point[legs[0]] + Momentum(legs[1..]);

    private static long Key(ReadOnlySpan<int> legs)
    {
        long key = 0;
        foreach (int leg in legs)
            key = 16 * key + leg;
        return key;
    }
}
