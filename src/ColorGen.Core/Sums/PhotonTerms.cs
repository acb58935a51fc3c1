using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Sums;

/// <summary>A multiple of one slot of the parent, times a charge for each photon, as a part of one slot with photons.</summary>
/// <param name="Slot">The slot with photons.</param>
/// <param name="ParentSlot">The slot with gluons in their places.</param>
/// <param name="Weight">The multiple.</param>
/// <param name="Lines">The open line of each photon that sits on one, sorted. Lines count by their quarks, from 0.</param>
/// <param name="OnLoop">How many photons sit on the closed quark loop.</param>
internal sealed record PhotonTerm(int Slot, int ParentSlot, int Weight, EquatableList<int> Lines, int OnLoop);

/// <summary>
/// Writes subamplitudes with photons in terms of their parents', which have a gluon for each photon. A photon is a gluon whose λ
/// is the unit matrix times a charge, and whose F is zero. So a parent's slot goes to the slot that is left when the photons are
/// struck out, and each photon brings the sum over the lines that enclose it: Q for one that turns right, as all do in a tree,
/// and −Q for one that turns left. A closed loop encloses all legs, and brings −Q_f.
/// </summary>
internal sealed class PhotonTerms
{
    private readonly Basis _own, _parent;

    // For each of the parent's partons, the process's own, or −1 for a photon.
    private readonly Relabeling _toOwn;

    private PhotonTerms(Basis own, Basis parent)
    {
        (_own, _parent) = (own, parent);
        int next = 0;
        _toOwn = new([.. own.Process.Legs.Select(leg => leg.IsParton ? next++ : -1)]);
    }

    /// <summary>The process with a gluon for each colourless leg.</summary>
    public static BasisContext ParentOf(BasisContext context)
    {
        Process process = context.Process;
        Leg[] legs = [.. process.Legs.Select(leg => leg.IsParton ? leg : leg with { Name = "g", Kind = LegKind.Gluon })];
        return context with { Process = new Process(legs, process.FlavorsAllow) };
    }

    public static List<PhotonTerm> Of(Basis own, Basis parent)
    {
        var photons = new PhotonTerms(own, parent);
        var terms = new List<PhotonTerm>();
        for (int slot = 0; slot < parent.Count; slot++)
        {
            own.Context.Cancellation.ThrowIfCancellationRequested();
            SlotKey key = parent.Key(slot);
            terms.AddRange(photons.Terms(slot, key, sign: 1));

            // Without open lines, a slot stands for its mirror image too.
            if (own.Process.Quarks.Length == 0)
                terms.AddRange(photons.Terms(slot, new(key.Ordering.Reversed()), Permutations.Sign(key.Ordering.Length)));
        }
        return terms;
    }

    private List<PhotonTerm> Terms(int parentSlot, SlotKey key, int sign)
    {
        if (_own.Find(StruckOut(key)) is not { Slot: var slot })
            return [];
        List<PhotonTerm> terms = [new(slot, parentSlot, sign, new([]), OnLoop: 0)];
        RoutedLine[] lines = key.Lines.Length > 0 ? key.Lines : TreeLines(parentSlot);
        foreach (int photon in key.Ordering.Where(parton => _toOwn.Images[parton] < 0))
        {
            var next = new List<PhotonTerm>();
            for (int line = 0; line < lines.Length; line++)
            {
                if (Encloses(lines[line], photon, key.Ordering))
                    next.AddRange(terms.Select(term => OnLine(term, line, lines[line].TurnSign)));
            }
            if (_own.Kind == SlotKind.QuarkLoops)
                next.AddRange(terms.Select(term => term with { Weight = -term.Weight, OnLoop = term.OnLoop + 1 }));
            terms = Merged(next);
        }
        return terms;
    }

    private SlotKey StruckOut(SlotKey key)
    {
        SlotKey own = key.Relabel(_toOwn);
        int[] ordering = Array.FindAll(own.Ordering, parton => parton >= 0);
        int first = _own.Count == 0 ? 0 : Array.IndexOf(ordering, _own.Ordering(0)[0]);
        return own with { Ordering = [.. ordering.Skip(first), .. ordering.Take(first)] };
    }

    // Every leg of the parent is a parton.
    private RoutedLine[] TreeLines(int slot) =>
        [.. _parent.Process.Quarks.Zip(_parent.Antiquarks(slot), (quark, leg) => new RoutedLine(quark, leg - 1, LoopTurn.Right))];

    /// <summary>A line encloses the legs on the side away from the loop.</summary>
    private static bool Encloses(RoutedLine line, int photon, int[] ordering) =>
        line.TurnAt(ordering, Array.IndexOf(ordering, photon)) != line.Turn;

    private static PhotonTerm OnLine(PhotonTerm term, int line, int sign) =>
        term with { Weight = sign * term.Weight, Lines = new(term.Lines.Append(line).OrderBy(other => other)) };

    private static List<PhotonTerm> Merged(List<PhotonTerm> terms) => terms.Count < 2
        ? terms
        : [.. terms.GroupBy(term => term.Lines, (_, like) => like.First() with { Weight = like.Sum(term => term.Weight) })];
}
