using System.Numerics;
using ColorGen.Core.Algebra;

namespace ColorGen.Tool.Reduction;

/// <summary>
/// Measures how parallel a tensor is to a target, as vectors with an entry for each product of traces. It only guides a search.
/// </summary>
internal sealed class Likeness(Tensor target)
{
    private const double SomeN = 1.25;

    private readonly Dictionary<Monomial, Complex> _target = Coordinates(target);

    /// <summary>The length of the target's projection on a tensor.</summary>
    public double Of(Tensor tensor)
    {
        if (!tensor.Real.Monomials.Concat(tensor.Imaginary.Monomials).Any(_target.ContainsKey))
            return 0;
        Complex overlap = 0;
        double norm = 0;
        foreach (KeyValuePair<Monomial, Complex> axis in Coordinates(tensor))
        {
            _target.TryGetValue(axis.Key, out Complex other);
            overlap += Complex.Conjugate(axis.Value) * other;
            norm += Math.Pow(axis.Value.Magnitude, 2);
        }
        return overlap.Magnitude / Math.Sqrt(norm);
    }

    private static Dictionary<Monomial, Complex> Coordinates(Tensor tensor)
    {
        var coordinates = new Dictionary<Monomial, Complex>();
        foreach ((TraceSum part, Complex unit) in new[] { (tensor.Real, Complex.One), (tensor.Imaginary, Complex.ImaginaryOne) })
        {
            Complex scale = unit * part.Scale.ToDouble();
            for (int k = 0; k < part.Count; k++)
            {
                coordinates.TryGetValue(part.Monomials[k], out Complex sum);
                var (value, power) = part.Weights[k];
                coordinates[part.Monomials[k]] = sum + scale * (double)value * Math.Pow(SomeN, power);
            }
        }
        return coordinates;
    }
}
