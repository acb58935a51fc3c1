using System.Numerics;

namespace ColorGen.Oracles;

/// <summary>A colour tensor as a sum of products of traces and open strings. Sums over colours count index loops.</summary>
internal sealed class ColorVector(IEnumerable<Term> terms, double n, int[] photons)
{
    private readonly Dictionary<Monomial, Complex> _terms =
        Collect(terms.SelectMany(term => new Fierz(term, n, photons).Terms()));

    /// <summary>The coefficients that do not vanish in SU(N), for tr(λᵃλᵇ) = δ.</summary>
    public Dictionary<Monomial, Complex> Coefficients => field ??= _terms.Where(term => !term.Key.Vanishes).ToDictionary();

    public double Squared => Overlap(this, this).Real;

    private double N => n;

    private (Monomial, Complex)[] Projected => field ??= Project();

    /// <summary>Σ over colours of conj(bra) × ket.</summary>
    public static Complex Overlap(ColorVector bra, ColorVector ket)
    {
        double[] powers = [.. Enumerable.Range(0, 16).Select(loops => Math.Pow(ket.N, loops))];
        var sum = Complex.Zero;
        foreach (var (monomial, coefficient) in bra._terms)
        {
            var (inverse, sources, re, im) = (monomial.Inverse(), monomial.Sources, 0.0, 0.0);
            foreach (var (other, value) in ket.Projected)
            {
                double power = powers[other.Loops(inverse, sources)];
                (re, im) = (re + power * value.Real, im + power * value.Imaginary);
            }
            sum += Complex.Conjugate(coefficient) * new Complex(re, im);
        }
        return sum;
    }

    // What cancels to rounding is dropped, so that products of f stay short when they are projected.
    private static Dictionary<Monomial, Complex> Collect(IEnumerable<(Monomial, Complex)> terms)
    {
        Dictionary<Monomial, (Complex Sum, double Size)> sums = [];
        foreach (var (monomial, value) in terms)
        {
            var (sum, size) = sums.GetValueOrDefault(monomial);
            sums[monomial] = (sum + value, size + value.Magnitude);
        }
        return sums
            .Where(entry => !(entry.Value.Sum.Magnitude <= 1e-15 * entry.Value.Size))
            .ToDictionary(entry => entry.Key, entry => entry.Value.Sum);
    }

    // Loops count the colours of U(N). With each gluon's U(1) part, λ → λ − tr(λ)/N, taken out of one side they count SU(N).
    private (Monomial, Complex)[] Project()
    {
        var traceless = _terms;
        var any = _terms.Keys.FirstOrDefault();
        foreach (int gluon in any.Sources.Intersect(any.Inverse().Sources))
        {
            traceless = Collect(traceless
                .Where(term => !term.Key.FollowsItself(gluon))
                .SelectMany(term => new[] { (term.Key, term.Value), (term.Key.Detach(gluon), -term.Value / n) }));
        }
        return [.. traceless.Select(term => (term.Key, term.Value))];
    }
}
