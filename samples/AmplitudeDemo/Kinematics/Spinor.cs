namespace AmplitudeDemo.Kinematics;

/// <summary>A Weyl spinor: ⟨p| for an outgoing fermion of negative helicity, and [p| for one of positive helicity.</summary>
internal readonly record struct Spinor(Complex Upper, Complex Lower, bool IsSquare)
{
    /// <summary>Splits a massless momentum into |p⟩[p|. The complex root continues this to negative energies.</summary>
    public static (Spinor Angle, Spinor Square) Of(FourVector p)
    {
        bool forward = p.Plus.Magnitude >= p.Minus.Magnitude;
        Complex root = Complex.Sqrt(forward ? p.Plus : p.Minus);
        return forward
            ? (new(root, p.Perp / root, IsSquare: false), new(root, p.PerpBar / root, IsSquare: true))
            : (new(p.PerpBar / root, root, IsSquare: false), new(p.Perp / root, root, IsSquare: true));
    }

    /// <summary>⟨a|γ^μ|b].</summary>
    public static FourVector Current(Spinor angle, Spinor square) => 2 * new FourVector(
        angle.Upper * square.Upper, angle.Upper * square.Lower, angle.Lower * square.Upper, angle.Lower * square.Lower);

    /// <summary>⟨ab⟩ or [ab], with ⟨ab⟩[ba] = 2 p_a·p_b.</summary>
    public static Complex operator *(Spinor a, Spinor b) => (a.IsSquare ? -1 : 1) * (a.Upper * b.Lower - a.Lower * b.Upper);

    /// <summary>The spinor times γ·v, which has the other chirality.</summary>
    public static Spinor operator *(Spinor a, FourVector v) => a.IsSquare
        ? new(a.Lower * v.Plus - a.Upper * v.PerpBar, a.Lower * v.Perp - a.Upper * v.Minus, IsSquare: false)
        : new(a.Upper * v.Perp - a.Lower * v.Plus, a.Upper * v.Minus - a.Lower * v.PerpBar, IsSquare: true);

    public static Spinor operator *(Complex c, Spinor a) => new(c * a.Upper, c * a.Lower, a.IsSquare);

    public static Spinor operator +(Spinor a, Spinor b) => new(a.Upper + b.Upper, a.Lower + b.Lower, a.IsSquare);
}
