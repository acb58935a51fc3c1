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
        return Array.ConvertAll(slots, slot => new SignedSlot(images[slot.Slot].Slot, images[slot.Slot].Sign * slot.Sign));
    }

    public DisjointSets Partition(SymmetryGroup group)
    {
        var orbits = new DisjointSets(tensors.Count);
        foreach (SignedSlot[] images in group.Factors.SelectMany(swaps => swaps).Select(swap => Of(swap)!))
        {
            for (int slot = 0; slot < images.Length; slot++)
                orbits.Join(slot, images[slot].Slot);
        }
        return orbits;
    }

    /// <summary>Each orbit's last tensor represents it, so that a lexicographic basis is read in its own order.</summary>
    public Orbit[] Orbits(SymmetryGroup group)
    {
        var words = Array.ConvertAll(group.Degrees, degree => SymmetryGroup.Words(degree).ToArray());
        return [.. Partition(group).Sets().Select(orbit =>
        {
            cancellation.ThrowIfCancellationRequested();
            SignedSlot[] images = [new(orbit[^1], 1)];
            for (int factor = 0; factor < words.Length; factor++)
            {
                var cosets = new SignedSlot[words[factor].Length + 1][];
                cosets[^1] = images;
                foreach ((int element, int swap, int parent) in words[factor])
                    cosets[element] = Apply(group.Factors[factor][swap], cosets[parent]);
                images = [.. cosets.SelectMany(coset => coset)];
            }
            return new Orbit(images);
        })];
    }
}
