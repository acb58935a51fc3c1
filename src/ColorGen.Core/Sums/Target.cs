using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>What the printer of a program can use. The compiler builds no kernel and no table for anything else.</summary>
public sealed record Target
{
    /// <summary>The target of C# and of C, which use everything.</summary>
    public static Target Full { get; } = new();

    /// <summary>Whether it has the kernels that fill a vector of 256 bits from one point.</summary>
    public bool HasWidePoints { get; init; } = true;

    /// <summary>The forms of a sum that it calls. Every target calls <see cref="CallForms.Point"/>.</summary>
    public CallForms CallForms { get; init; } = CallForms.Many | CallForms.SplitBatch;

    /// <summary>The signature without the forms that are not called. Its kernel stays the same.</summary>
    internal Signature Narrow(Signature signature) => signature with
    {
        CallForms = signature.CallForms & CallForms,
        IsHot = signature.IsHot || signature.CallForms.HasFlag(CallForms.Batch),
    };
}
