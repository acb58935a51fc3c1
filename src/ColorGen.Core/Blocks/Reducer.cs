using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>Chooses, by counting operations, the operands and the group that make a matrix cheapest, and reduces it.</summary>
internal sealed class Reducer(BasisContext context)
{
    // The first estimate knows nothing of stabilisers, so this many of its best groups are looked at closely.
    private const int Finalists = 4;

    // Up to these numbers of tensors, and of their copies, a transform becomes straight-line code.
    private const int SmallOperand = 120, FewCopies = 24;

    // What loading and storing a slot in one more pass costs, in operations.
    private const double PassCost = 1.5;

    // What a term of a gather costs, in operations: it has its own slot and weight to look up.
    private const int TermCost = 5;

    private readonly Dictionary<EquatableList<int>, GroupTransform> _transforms = [];
    private readonly Dictionary<EquatableList<(Operand, Operand)>, ReducedMatrix> _matrices = [];

    /// <summary>The matrix Σ over colours of conj(bra)·ket. The same amplitude on both sides gets one spectrum.</summary>
    public ReducedMatrix Reduce(Amplitude bra, Amplitude ket, bool keepsN = false) => _matrices.GetOrAdd(
        new(bra.Operands(keepsN).SelectMany(left => bra == ket ? [left] : ket.Operands(keepsN), (left, right) => (left, right))),
        routes => Reduce(routes, null));

    /// <summary>
    /// The matrix ⟨bra|operator|ket⟩, or ⟨bra|ket⟩ without an operator. Only a symmetric one has one spectrum for both sides.
    /// </summary>
    public ReducedMatrix Reduce(Operand bra, IColorOperator? @operator, Operand ket) => Reduce([(bra, ket)], @operator);

    private ReducedMatrix Reduce(IEnumerable<(Operand Bra, Operand Ket)> routes, IColorOperator? @operator)
    {
        IColorOperator? adjoint = @operator?.Adjoint;
        Candidate[] candidates = [.. routes.SelectMany(
            route => new Symmetries(context.Process, relabeling => Equals(@operator?.Relabel(relabeling), @operator)
                && route.Bra.Action.Of(relabeling) is not null && route.Ket.Action.Of(relabeling) is not null).Subgroups(),
            (route, group) => new Candidate(route.Bra, route.Ket, group, route.Bra == route.Ket && Equals(adjoint, @operator)))];
        (Spectrum? bra, Spectrum? ket, _) = candidates
            .Where(candidate => candidate.Constants <= Limits.Constants)
            .OrderBy(candidate => candidate.Estimate)
            .Take(Finalists)
            .Select(Split)
            .Where(split => Entries(split.Bra, split.Ket).Sum() <= Limits.Constants)
            .OrderBy(split => split.Cost)
            .FirstOrDefault();
        if (bra is null || ket is null)
        {
            throw Limits.Past(
                $"With all its symmetry used, a colour matrix needs more than {Limits.Constants:N0} constants, the limit.",
                Place.Process);
        }
        return new ReducedMatrix(bra, ket, tensor => adjoint?.Apply(tensor, context.Process) ?? tensor, context.Cancellation);
    }

    private (Spectrum Bra, Spectrum Ket, double Cost) Split(Candidate candidate)
    {
        SymmetryGroup group = candidate.Group;
        GroupTransform transform = _transforms.GetOrAdd(new(group.Degrees), degrees => new GroupTransform([.. degrees]));
        var bra = new Spectrum(candidate.Bra, group, transform);
        Spectrum ket = candidate.IsSymmetric ? bra : new Spectrum(candidate.Ket, group, transform);
        double blocks = Entries(bra, ket).Select((entries, block) => entries * transform.Blocks[block].Length).Sum();
        return (bra, ket, candidate.Cost(blocks));
    }

    private static IEnumerable<double> Entries(Spectrum bra, Spectrum ket) =>
        bra.Columns.Zip(ket.Columns, (rows, columns) => (double)rows.Length * columns.Length);

    private sealed record Candidate(Operand Bra, Operand Ket, SymmetryGroup Group, bool IsSymmetric)
    {
        public double Constants => DenseEntries / Group.Order;

        public double Estimate => Cost(DenseEntries * Group.BlockShare);

        private double DenseEntries => (double)Bra.Tensors.Count * Ket.Tensors.Count;

        public double Cost(double blocks) => IsSymmetric ? SideCost(Bra) + blocks / 2 : SideCost(Bra) + SideCost(Ket) + blocks;

        /// <summary>
        /// A stabiliser repeats tensors, and tables transform every copy. In straight-line code of butterflies a few copies cost
        /// nothing, and each even spares one.
        /// </summary>
        private double SideCost(Operand side)
        {
            double slots = side.Action.Partition(Group).Count * Group.Order, copies = slots - side.Tensors.Count;
            bool unrolls = side.Tensors.Count <= SmallOperand && Group.Degrees.All(degree => degree is 2 or 4);
            return TermCost * side.GatherCost + (unrolls && copies <= Math.Min(FewCopies, side.Tensors.Count)
                ? side.Tensors.Count * Group.TransformCost - copies
                : slots * (Group.TransformCost + PassCost * Passes));
        }

        /// <summary>About how many passes the transform takes beyond the first.</summary>
        private double Passes => Math.Max(0, Math.Ceiling(Math.Log(Group.Order / 36) / Math.Log(7)));
    }
}
