using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>Chooses, by counting operations, the operands and the group that make a matrix cheapest, and reduces it.</summary>
/// <remarks>
/// A larger group leaves smaller blocks, but its transform costs more, and works on every copy of a tensor that has a stabiliser.
/// So each way of writing the two sides is tried with each promising subgroup of its symmetries. A quick estimate picks the
/// finalists, whose spectra then give the true sizes of the blocks. Only the winner's matrix is computed.
/// </remarks>
internal sealed class Diagonalizer(BasisContext context)
{
    private readonly Dictionary<(EquatableList<int> Degrees, bool Mirrored), GroupTransform> _transforms = [];
    private readonly Dictionary<EquatableList<Sides>, ReducedMatrix> _matrices = [];

    /// <summary>The matrix Σ over colours of conj(bra)·ket. The same amplitude on both sides gets one spectrum.</summary>
    public ReducedMatrix Reduce(Amplitude bra, Amplitude ket, bool keepsN = false)
    {
        var choices = new List<Sides>();
        foreach (Operand left in bra.Operands(keepsN))
        {
            foreach (Operand right in bra == ket ? [left] : ket.Operands(keepsN))
                choices.Add(new Sides(left, right));
        }
        return _matrices.GetOrAdd(new(choices), _ => Reduce(choices, null));
    }

    /// <summary>
    /// The matrix ⟨bra|operator|ket⟩, or ⟨bra|ket⟩ without an operator. Only a symmetric one has one spectrum for both sides.
    /// </summary>
    public ReducedMatrix Reduce(Operand bra, IColorOperator? @operator, Operand ket) => Reduce([new Sides(bra, ket)], @operator);

    private ReducedMatrix Reduce(List<Sides> choices, IColorOperator? @operator)
    {
        IEnumerable<Candidate> finalists = choices.SelectMany(sides => Candidates(sides, @operator))
            .Where(candidate => candidate.Constants <= Limits.Constants)
            .OrderBy(candidate => candidate.Estimate)
            .Take(Costs.Finalists);
        Split? best = null;
        foreach (Split split in finalists.Select(SplitUp))
        {
            if (split.Constants <= Limits.Constants && (best is null || split.Cost < best.Cost))
                best = split;
        }
        if (best is null)
        {
            throw Limits.Past(
                $"With all its symmetry used, a colour matrix needs more than {Limits.Constants:N0} constants, the limit.",
                Place.Process);
        }
        return new ReducedMatrix(best.Bra, best.Ket, @operator?.Adjoint, context);
    }

    private IEnumerable<Candidate> Candidates(Sides sides, IColorOperator? @operator)
    {
        (Operand bra, Operand ket) = sides;
        bool isSymmetric = bra == ket && Equals(@operator?.Adjoint, @operator);
        foreach (SymmetryGroup group in new Symmetries(context.Process, Holds).Subgroups())
        {
            if (group.Reflection is null || (IsOneOrbit(bra, group) && IsOneOrbit(ket, group)))
                yield return new Candidate(bra, ket, group, isSymmetric);
        }

        bool Holds(Relabeling relabeling) => Equals(@operator?.Relabel(relabeling), @operator)
            && bra.Action.Of(relabeling) is not null && ket.Action.Of(relabeling) is not null;
    }

    /// <summary>Whether each tensor is reached by just one element.</summary>
    private static bool IsOneOrbit(Operand side, SymmetryGroup group) =>
        side.Tensors.Count == group.Order && side.Action.Partition(group).Count == 1;

    private Split SplitUp(Candidate candidate)
    {
        SymmetryGroup group = candidate.Group;
        GroupTransform transform =
            _transforms.GetOrAdd((new(group.Degrees), group.Reflection is not null), key => new([.. key.Degrees], key.Mirrored));
        var bra = new Spectrum(candidate.Bra, group, transform);
        Spectrum ket = candidate.IsSymmetric ? bra : new Spectrum(candidate.Ket, group, transform);
        double constants = 0, operations = 0;
        for (int block = 0; block < bra.Blocks.Length; block++)
        {
            double entries = (double)bra.Blocks[block].Size * ket.Blocks[block].Size / (group.Reflection is null ? 1 : 2);
            constants += entries;
            operations += entries * bra.Blocks[block].Irrep.Dimension;
        }
        return new Split(bra, ket, constants, candidate.Cost(operations));
    }

    private readonly record struct Sides(Operand Bra, Operand Ket);

    private sealed record Split(Spectrum Bra, Spectrum Ket, double Constants, double Cost);
}
