using ColorGen.Core.Bases;
using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.Native;

/// <summary>What the runtimes need besides the legs of a minimal basis, to give the tree of any ordering.</summary>
internal sealed class MinimalTrees
{
    private MinimalTrees(Basis basis, BasisTables tables)
    {
        Tables = tables;
        (Slots, Partons, Lines) = (basis.Count, basis.Process.Partons.Count, basis.Process.Quarks.Length);
        int[] quarks = [.. basis.Process.Quarks.Select(quark => basis.Process.Partons[quark].Number).Order()];
        var pairings = new List<int[]>();
        int[] previous = [];
        bool isSorted = true;
        for (int slot = 0; slot < (Lines > 1 ? Slots : 1); slot++)
        {
            int[] legs = basis.Legs(slot), antiquarks = basis.Antiquarks(slot);
            isSorted &= previous.SequenceCompareTo(legs) < 0;
            previous = legs;
            if (!pairings.Exists(known => known.SequenceEqual(antiquarks)))
                pairings.Add(antiquarks);
        }
        PairingCount = pairings.Count;
        int[] lines = [.. pairings.SelectMany(pairing => pairing.SelectMany((antiquark, k) => (int[])[quarks[k], antiquark]))];
        Pairings = new("tree_pairings", lines);
        var byLegs = Comparer<int[]>.Create((a, b) => a.SequenceCompareTo(b));
        Order = new("tree_order", isSorted ? [] : [.. Enumerable.Range(0, Slots).OrderBy(basis.Legs, byLegs)]);
    }

    public BasisTables Tables { get; }
    public int Slots { get; }
    public int Partons { get; }
    public int Lines { get; }
    public int PairingCount { get; }

    /// <summary>For each way to join the quarks with the antiquarks, each quark and then its antiquark.</summary>
    public Table Pairings { get; }

    /// <summary>The slots, sorted by their legs for a binary search. It is empty if they are in that order already.</summary>
    public Table Order { get; }

    /// <summary>Null unless the tree basis is a minimal one with coloured legs.</summary>
    public static MinimalTrees? Of(SumProgram program) =>
        program.Bases[0].Basis is { IsMinimal: true, Process.Partons.Count: > 0 } basis
            ? new(basis, new BasisTables(program.Bases[0], program.Request))
            : null;
}
