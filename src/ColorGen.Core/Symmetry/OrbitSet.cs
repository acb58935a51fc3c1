using ColorGen.Core.Bases;

namespace ColorGen.Core.Symmetry;

/// <summary>A tensor as a sign times an element applied to the representative of an orbit.</summary>
internal readonly record struct OrbitPlace(int Orbit, int Element, int Sign);

/// <summary>Numbered tensors, as they lie in the orbits of a group. One that no orbit holds stands for an empty row.</summary>
/// <param name="count">How many tensors there are at least.</param>
internal sealed class OrbitSet(int count)
{
    private readonly List<Orbit> _orbits = [];
    private readonly List<OrbitPlace[]> _places = [.. Enumerable.Repeat<OrbitPlace[]>([], count)];

    public int Count => _places.Count;

    public IReadOnlyList<Orbit> Orbits => _orbits;

    public void Add(Orbit orbit)
    {
        for (int element = 0; element < orbit.Images.Length; element++)
        {
            SignedSlot image = orbit.Images[element];
            while (_places.Count <= image.Slot)
                _places.Add([]);
            _places[image.Slot] = [.. _places[image.Slot], new OrbitPlace(_orbits.Count, element, image.Sign)];
        }
        _orbits.Add(orbit);
    }

    /// <summary>Every way of reaching a tensor. There are several if it has a stabiliser.</summary>
    public OrbitPlace[] PlacesOf(int tensor) => tensor < _places.Count ? _places[tensor] : [];
}
