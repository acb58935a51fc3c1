namespace AmplitudeDemo.Kinematics;

/// <summary>Massless momenta by leg number, from 1. All count as outgoing, so an incoming parton has negative energy.</summary>
internal sealed class PhaseSpacePoint(FourVector[] momenta)
{
    private readonly (Spinor Angle, Spinor Square)[] _spinors = Array.ConvertAll(momenta, Spinor.Of);

    public int LegCount => momenta.Length;

    public FourVector this[int leg] => momenta[leg - 1];

    /// <summary>The Mandelstam variables of legs 1 2 → 3 4.</summary>
    public (double S, double T, double U) Mandelstam => (S(1, 2), S(1, 3), S(1, 4));

    public double SmallestInvariant =>
        Enumerable.Range(2, LegCount - 1).Min(i => Enumerable.Range(1, i - 1).Min(j => Math.Abs(S(i, j))));

    public double S(int i, int j) => 2 * this[i].Dot(this[j]).Real;

    public Spinor Angle(int leg) => _spinors[leg - 1].Angle;

    public Spinor Square(int leg) => _spinors[leg - 1].Square;

    /// <summary>The same point with the momenta of two legs exchanged.</summary>
    public PhaseSpacePoint Exchange(int i, int j) =>
        new([.. Enumerable.Range(1, LegCount).Select(leg => this[leg == i ? j : leg == j ? i : leg])]);
}
