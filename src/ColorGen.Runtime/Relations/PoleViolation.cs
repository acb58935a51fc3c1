using System.Globalization;

namespace ColorGen;

/// <summary>The mistake that would give a primitive the poles that it has.</summary>
public enum PoleCause
{
    /// <summary>None of the usual ones.</summary>
    Unknown,

    /// <summary>A coefficient is infinite or not a number.</summary>
    NotFinite,

    /// <summary>The slot has no poles at all.</summary>
    Missing,

    /// <summary>The sign is wrong: that of Fermi, of a vertex or of a reflection.</summary>
    Sign,

    /// <summary>All slots are off by one factor.</summary>
    Factor,

    /// <summary>The poles are those of the same ordering with other turns.</summary>
    Turns,

    /// <summary>The poles are those of another slot.</summary>
    OtherSlot,

    /// <summary>The single pole is off by a simple fraction of the tree, as a counterterm would make it.</summary>
    Constant,

    /// <summary>The double pole is right, and the logarithms of the single pole are not.</summary>
    Logarithms,
}

/// <summary>A primitive whose poles are off.</summary>
public sealed class PoleViolation
{
    private readonly string _label, _advice;

    internal PoleViolation(int slot, string label, double size, PoleCause cause, string advice) =>
        (Slot, _label, Size, Cause, _advice) = (slot, label, size, cause, advice);

    /// <summary>Its slot.</summary>
    public int Slot { get; }

    /// <summary>The larger error of its two poles, over the modulus of the largest tree.</summary>
    public double Size { get; }

    /// <summary>The likely cause.</summary>
    public PoleCause Cause { get; }

    /// <summary>The slot and the likely cause, in words.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"Slot {Slot}, {_label}: {_advice}.");
}
