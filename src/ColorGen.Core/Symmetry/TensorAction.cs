using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;

namespace ColorGen.Core.Symmetry;

/// <summary>What each element of a group, by its number, turns one tensor into.</summary>
internal sealed record Orbit(SignedSlot[] Images)
{
    public int Representative => Images[^1].Slot;

    /// <summary>How many elements leave the representative as it is, up to a sign.</summary>
    public int Stabilizers { get; } = Images.Count(image => image.Slot == Images[^1].Slot);
}

/// <summary>How relabellings permute a list of tensors.</summary>
internal sealed class TensorAction(ITensorList tensors, CancellationToken cancellation)
{
    private readonly Dictionary<(EquatableList<int>, bool), SignedSlot[]?> _images = [];

    /// <summary>The image of every tensor, or null if one leaves the list.</summary>
    public SignedSlot[]? Of(Relabeling relabeling) => _images.GetOrAdd((new(relabeling.Images), relabeling.Conjugates), _ =>
    {
        var images = new SignedSlot[tensors.Count];
        for (int slot = 0; slot < images.Length; slot++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (tensors.Image(slot, relabeling) is not { } image)
                return null;
            images[slot] = image;
        }
        return images;
    });

    /// <summary>A symmetry of the list, applied to each of some of its tensors.</summary>
    public SignedSlot[] Apply(Relabeling symmetry, SignedSlot[] slots)
    {
        SignedSlot[] images = Of(symmetry)!;
        return Array.ConvertAll(slots, slot => slot.MovedBy(images));
    }

    /// <summary>The orbits, as sets of tensors.</summary>
    public DisjointSets Partition(SymmetryGroup group) => Partition(group.Factors.SelectMany(factor => factor.Swaps));

    /// <summary>The orbits under all that some symmetries of the list give.</summary>
    public DisjointSets Partition(IEnumerable<Relabeling> symmetries)
    {
        var orbits = new DisjointSets(tensors.Count);
        foreach (Relabeling symmetry in symmetries)
        {
            SignedSlot[] images = Of(symmetry)!;
            for (int slot = 0; slot < images.Length; slot++)
                orbits.Join(slot, images[slot].Slot);
        }
        return orbits;
    }

    /// <summary>Each orbit's last tensor represents it, so that a lexicographic basis is read in its own order.</summary>
    public Orbit[] Orbits(SymmetryGroup group)
    {
        Orbit[] orbits = [.. Partition(group).Sets().Select(members => OrbitOf(members[^1], group))];
        return group.Reflection is { Swaps: [var reflection] }
            ? [OrbitOf(ReflectionSplit.Representative(orbits.Single(), Of(reflection)!, group), group)]
            : orbits;
    }

    private Orbit OrbitOf(int representative, SymmetryGroup group)
    {
        cancellation.ThrowIfCancellationRequested();
        SignedSlot[] images = [new(representative, 1)];
        foreach (GroupFactor factor in group.Factors)
        {
            List<SignedSlot[]> swaps = [.. factor.Swaps.Select(swap => Of(swap)!)];
            images = factor.Extend(images, (swap, tensor) => tensor.MovedBy(swaps[swap]));
        }
        return new Orbit(images);
    }
}
