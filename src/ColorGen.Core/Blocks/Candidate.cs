using ColorGen.Core.Amplitudes;
using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>One way to evaluate a matrix, and what it is expected to cost.</summary>
/// <param name="Bra">How the rows are written.</param>
/// <param name="Ket">How the columns are written.</param>
/// <param name="Group">The group to transform over.</param>
/// <param name="IsSymmetric">Whether one transform and half of each block will do.</param>
internal sealed record Candidate(Operand Bra, Operand Ket, SymmetryGroup Group, bool IsSymmetric)
{
    /// <summary>About how many entries its blocks have.</summary>
    public double Constants => DenseEntries / Group.Order;

    /// <summary>The cost if no tensor had a stabiliser, which takes no transform to find.</summary>
    public double Estimate => Cost(DenseEntries * Group.BlockShare);

    private double DenseEntries => (double)Bra.Tensors.Count * Ket.Tensors.Count;

    /// <summary>About how many passes the transform takes beyond the first.</summary>
    private double Passes =>
        Math.Max(0, Math.Ceiling(Math.Log(Group.Order / Costs.LargestNetwork) / Math.Log(Costs.GrowthPerPass)));

    /// <summary>The cost, given the operations of the whole blocks.</summary>
    public double Cost(double blocks) => IsSymmetric ? SideCost(Bra) + blocks / 2 : SideCost(Bra) + SideCost(Ket) + blocks;

    /// <summary>
    /// A stabiliser repeats tensors, and tables transform every copy. In straight-line code of butterflies a few copies cost
    /// nothing, and each even spares one.
    /// </summary>
    private double SideCost(Operand side)
    {
        int tensors = side.Tensors.Count;
        double places = side.Action.Partition(Group).Count * Group.Order, copies = places - tensors;
        bool copiesAreFree = tensors <= Costs.UnrolledTensors && copies <= Math.Min(Costs.UnrolledCopies, tensors)
            && Group.Degrees.All(degree => degree is 2 or 4);
        double transform = copiesAreFree
            ? tensors * Group.TransformCost - copies
            : places * (Group.TransformCost + Costs.Pass * Passes);
        return Costs.GatherTerm * side.GatherCost + transform;
    }
}
