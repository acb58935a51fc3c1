using System.Collections.Immutable;

namespace ColorGen;

/// <summary>Which one-loop primitives lack the poles that their trees predict.</summary>
public sealed class PoleReport
{
    private const int Listed = 10;

    private readonly int _slots;

    internal PoleReport(int slots, ImmutableArray<PoleViolation> violations) => (_slots, Violations) = (slots, violations);

    /// <summary>The slots that are off, in their order.</summary>
    public ImmutableArray<PoleViolation> Violations { get; }

    /// <summary>Whether every slot has its poles.</summary>
    public bool Holds() => Violations.IsEmpty;

    /// <summary>The verdict, and a line for each of the first slots that are off.</summary>
    public override string ToString() => Holds()
        ? $"The poles hold in {_slots} of {_slots} slots."
        : string.Join('\n', [$"The poles FAIL in {Violations.Length} of {_slots} slots.", .. Violations.Take(Listed)]);
}
