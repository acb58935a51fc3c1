using ColorGen.Core.Algebra;
using ColorGen.Tool.Emitting.Native;
using ColorGen.Tool.MadGraph.Reading;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph;

/// <summary>
/// The colour correlations of a Born, as exact forms in its diagram amplitudes. With the JAMPs B and the structures |I⟩,
/// ⟨T_i·T_j⟩ = Σ_I conj(B_I) Σ_J ⟨I|T_i·T_j|J⟩ B_J. A link is Σ_I conj(B_I) Σ_J CF(J,I) JAMP2_J. So the two are equal for all
/// amplitudes if the inner sums are, for each I and each split order.
/// </summary>
internal sealed class LinkedBorn
{
    private readonly IReadOnlyList<LinearForm> _jamps;
    private readonly ListedBasis _basis;
    private readonly ColorLibrary _library;
    private readonly ColorModule _module;
    private readonly JampRoutine _sums;
    private readonly CancellationToken _cancellation;

    /// <param name="link">Any link of the Born, for its JAMPs.</param>
    /// <param name="basis">Their structures.</param>
    /// <param name="library">Gets the code.</param>
    /// <param name="cancellation">Stops the work.</param>
    public LinkedBorn(ColorLink link, ListedBasis basis, ColorLibrary library, CancellationToken cancellation)
    {
        (_jamps, _basis, _library, _cancellation) = (link.Jamps, basis, library, cancellation);
        _module = library.Module(basis, [ColorModule.Correlate]);
        LinearForm[] inSlots = [.. Enumerable.Repeat(new LinearForm(), link.Orders * _module.Size)];
        for (int k = 0; k < _jamps.Count; k++)
            inSlots[k / link.Size * _module.Size + basis.Slots[k % link.Size]] = _jamps[k];
        _sums = new JampRoutine(link.Amplitudes, inSlots, LaneType.Point);
    }

    public bool IsThatOf(ColorLink link, ListedBasis basis) => ReferenceEquals(basis, _basis)
        && link.Jamps.Count == _jamps.Count && link.Jamps.Zip(_jamps).All(pair => pair.First.IsSameAs(pair.Second));

    /// <summary>
    /// The two legs, counted from 0, whose correlation a link is proved to be. Each pair is tried, the one that the file
    /// names first. MadFKS takes half of the correlation of a leg with itself.
    /// </summary>
    public (int First, int Second) LegsOf(ColorLink link)
    {
        LinearForm[] duals = [.. Enumerable.Range(0, _jamps.Count).Select(k => link.Dual(k % link.Size, k / link.Size))];
        ExactMatrix matrix = _library.Matrix(_basis);
        bool Agrees(ColorCharge pair, int k)
        {
            _cancellation.ThrowIfCancellationRequested();
            Rational[] row = matrix.Row(_basis.Slots[k % link.Size], pair);
            IEnumerable<Rational> weights = _basis.Slots.Select(slot => pair.First == pair.Second ? row[slot] / 2 : row[slot]);
            return LinearForm.Sum(_jamps.Skip(k - k % link.Size), weights).IsSameAs(duals[k]);
        }

        // Several pairs may have one correlation, as the top and the antitop have with themselves.
        bool IsNamed(ColorCharge pair) =>
            link.NamedLegs.Order().SequenceEqual(((int[])[_basis.Legs[pair.First], _basis.Legs[pair.Second]]).Order());
        IEnumerable<ColorCharge> pairs = matrix.Pairs.OrderByDescending(IsNamed);
        foreach (ColorCharge pair in pairs.Where(pair => Enumerable.Range(0, duals.Length).All(k => Agrees(pair, k))))
            return (pair.First, pair.Second);
        throw new UnprovenException("it is not the colour correlation of any two legs");
    }

    /// <summary>Adds the subroutine that gives all links, and returns its name.</summary>
    public string Subroutine(ColorLink link) => LinkRoutine.Add(_module, _basis.Legs.Count, link, _library.Add(_sums));
}
