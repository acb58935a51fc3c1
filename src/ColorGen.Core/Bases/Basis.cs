using System.Globalization;
using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;
using static System.FormattableString;

namespace ColorGen.Core.Bases;

/// <summary>What slots that differ only by a relabelling share. Its numbers are positions in a slot's ordering.</summary>
/// <param name="Structure">The structure, with <c>{k}</c> for the leg at position k.</param>
/// <param name="FactorLengths">How many legs each factor has.</param>
/// <param name="LineEnds">The position of the quark, then of the antiquark, for each quark line.</param>
public sealed record SlotPattern(string Structure, EquatableList<int> FactorLengths, EquatableList<int> LineEnds);

/// <summary>The colour structures that the slots of an input span multiply.</summary>
public abstract class Basis(BasisContext context)
{
    public BasisContext Context { get; } = context;

    public Process Process => Context.Process;

    public abstract int Count { get; }

    /// <summary>A slot's colour ordering, as partons.</summary>
    public abstract int[] Ordering(int slot);

    /// <summary>The tensor of a slot, with tr(λᵃλᵇ) = δ.</summary>
    public abstract Tensor Expand(int slot);

    public abstract SlotPattern Pattern(int slot);

    /// <summary>A slot's colour ordering, as leg numbers.</summary>
    public int[] Legs(int slot) => Array.ConvertAll(Ordering(slot), parton => Process.Partons[parton].Number);

    /// <summary>A slot's structure as users see it.</summary>
    public string Text(int slot) =>
        string.Format(CultureInfo.InvariantCulture, Pattern(slot).Structure, [.. Legs(slot).Cast<object>()]);

    protected static string WithHoles(Structure structure, int[] ordering) =>
        StructureText.Write(structure, parton => Invariant($"{{{Array.IndexOf(ordering, parton)}}}"));
}
