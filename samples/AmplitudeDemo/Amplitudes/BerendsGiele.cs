using System.Collections.Immutable;
using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Amplitudes;

/// <summary>
/// Colour-ordered trees of one point and one set of helicities, by Berends–Giele recursion. The Feynman rules are those for
/// tr(λᵃλᵇ) = δᵃᵇ, in Feynman gauge and without the coupling. A run of neighbouring legs gives a gluon's current if it
/// holds both ends of its quark lines, and a fermion's if it holds just one end of one line. Orderings of one pairing share the
/// currents that they have in common.
/// </summary>
internal sealed class BerendsGiele(PhaseSpacePoint point, Helicities helicities)
{
    private static Complex I { get; } = Complex.ImaginaryOne;
    private static Complex Vertex { get; } = I / Math.Sqrt(2);

    // Any massless vector will do for the gluons' gauge, as long as it is not along a leg.
    private static (Spinor Angle, Spinor Square) Gauge { get; } = Spinor.Of(FourVector.Momentum(7, 2, 3, 6));

    private readonly Dictionary<long, (FourVector Current, FourVector Momentum)> _gluons = [];
    private readonly Dictionary<long, Spinor> _fermions = [];
    private ImmutableArray<QuarkLine> _lines = [];

    /// <summary>The tree of each slot. This is all it takes to connect an amplitude code to ColorGen.</summary>
    public Complex[] Tree(SubamplitudeBasis basis)
    {
        var tree = new Complex[basis.Count];
        basis.Fill(tree, Subamplitude);
        return tree;
    }

    private Complex Subamplitude(Subamplitude slot)
    {
        ReadOnlySpan<int> legs = slot.Legs.AsSpan();
        if (!slot.QuarkLines.All(helicities.Allows))
            return 0;
        if (!slot.QuarkLines.SequenceEqual(_lines))
        {
            _lines = slot.QuarkLines;
            _gluons.Clear();
            _fermions.Clear();
        }

        // With quarks, an ordering starts at an antiquark.
        return _lines.IsEmpty
            ? AmputatedGluon(legs[..^1]).Dot(Polarization(legs[^1]))
            : AmputatedFermion(legs[1..]) * External(legs[0]);
    }

    /// <summary>The current of some legs, which is zero if they leave a quark line open.</summary>
    private (FourVector Current, FourVector Momentum) Gluon(ReadOnlySpan<int> legs)
    {
        if (_gluons.TryGetValue(Key(legs), out (FourVector, FourVector) known))
            return known;
        FourVector p = Momentum(legs);
        FourVector current = OpenEnds(legs).Count > 0 ? default
            : legs is [var leg] ? Polarization(leg)
            : -I / p.Dot(p) * AmputatedGluon(legs);
        return _gluons[Key(legs)] = (current, p);
    }

    /// <summary>Every way to join neighbouring currents in a vertex: two or three gluons, or the two ends of a line.</summary>
    private FourVector AmputatedGluon(ReadOnlySpan<int> legs)
    {
        FourVector three = default, four = default;
        for (int i = 1; i < legs.Length; i++)
        {
            (FourVector a, FourVector p) = Gluon(legs[..i]);
            (FourVector rest, FourVector q) = Gluon(legs[i..]);
            three += a.Dot(rest) * (p - q) + 2 * a.Dot(q) * rest - 2 * rest.Dot(p) * a;
            if (OpenEnds(legs[..i]) is [int end])
                three += (IsQuark(end) ? -1 : 1) * Current(Fermion(legs[..i]), Fermion(legs[i..]));
            for (int j = i + 1; j < legs.Length; j++)
            {
                FourVector b = Gluon(legs[i..j]).Current, c = Gluon(legs[j..]).Current;
                four += 2 * a.Dot(c) * b - b.Dot(c) * a - a.Dot(b) * c;
            }
        }
        return Vertex * three + I / 2 * four;
    }

    /// <summary>
    /// The current of legs with one open end. An antiquark's is written backwards, like a quark's: the signs that this brings to
    /// its vertices and to its propagators cancel.
    /// </summary>
    private Spinor Fermion(ReadOnlySpan<int> legs)
    {
        if (_fermions.TryGetValue(Key(legs), out Spinor known))
            return known;
        FourVector p = Momentum(legs);
        return _fermions[Key(legs)] = legs is [var leg] ? External(leg) : I / p.Dot(p) * (AmputatedFermion(legs) * p);
    }

    /// <summary>The vertex is antisymmetric, so a gluon in front of the fermion brings a minus sign.</summary>
    private Spinor AmputatedFermion(ReadOnlySpan<int> legs)
    {
        var sum = new Spinor(0, 0, IsSquare: helicities.IsNegative(OpenEnds(legs)[0]));
        for (int i = 1; i < legs.Length; i++)
        {
            if (OpenEnds(legs[i..]) is [])
                sum += Fermion(legs[..i]) * Gluon(legs[i..]).Current;
            else if (OpenEnds(legs[..i]) is [])
                sum += -1 * (Fermion(legs[i..]) * Gluon(legs[..i]).Current);
        }
        return Vertex * sum;
    }

    /// <summary>The quarks and antiquarks among some legs whose partners are not.</summary>
    private List<int> OpenEnds(ReadOnlySpan<int> legs)
    {
        List<int> ends = [];
        foreach (QuarkLine line in _lines)
        {
            if (legs.Contains(line.Quark) != legs.Contains(line.Antiquark))
                ends.Add(legs.Contains(line.Quark) ? line.Quark : line.Antiquark);
        }
        return ends;
    }

    private bool IsQuark(int leg) => _lines.Any(line => line.Quark == leg);

    private static FourVector Current(Spinor a, Spinor b) => a.IsSquare ? Spinor.Current(b, a) : Spinor.Current(a, b);

    private Spinor External(int leg) => helicities.IsNegative(leg) ? point.Angle(leg) : point.Square(leg);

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
