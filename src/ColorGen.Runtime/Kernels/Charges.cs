using System.ComponentModel;

namespace ColorGen.Kernels;

/// <summary>The electric charges that photons bring.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Charges
{
    /// <summary>Requires a charge for each open quark line, and makes them the factors.</summary>
    public static void Copy(ReadOnlySpan<double> lineCharges, Span<double> factors)
    {
        Check.Length(lineCharges, factors.Length);
        lineCharges.CopyTo(factors);
    }

    /// <summary>
    /// Sets <c>factors[m]</c> for m photons on the loop and the rest on the open line: charge^(rest) × the mean of Q_f^m.
    /// </summary>
    public static void Fill(Span<double> factors, double charge, ReadOnlySpan<double> loopCharges)
    {
        for (int m = 0; m < factors.Length; m++)
        {
            double mean = 0;
            foreach (double loopCharge in loopCharges)
                mean += Math.Pow(loopCharge, m) / loopCharges.Length;
            factors[m] = Math.Pow(charge, factors.Length - 1 - m) * mean;
        }
    }
}
