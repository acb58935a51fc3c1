using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Sums;

/// <summary>The correlation of two different partons: a like pair's matrix, applied to the relabelled amplitude.</summary>
/// <param name="Charge">The two partons.</param>
/// <param name="Form">The form of the first pair that a symmetry turns into this one.</param>
/// <param name="Images">What that symmetry turns each tensor into.</param>
internal sealed record PairMatrix(ColorCharge Charge, SharedForm Form, SignedSlot[] Images)
{
    /// <summary>Every pair of a tree, in the operand of its Born matrix.</summary>
    public static List<PairMatrix> All(Planner planner)
    {
        Operand operand = planner.TreeOperand;
        var symmetries = new Symmetries(planner.Process, relabeling => operand.Action.Of(relabeling) is not null);
        var pairs = new List<PairMatrix>();
        foreach (ColorCharge charge in ColorCharge.All(planner.Process))
        {
            if (charge.First == charge.Second || pairs.Exists(pair => pair.Charge == charge))
                continue;
            var orbit = Orbit(charge, operand, symmetries);
            BlockMatrix matrix = planner.AtNc(planner.Diagonalizer.Reduce(operand, charge, operand));
            var form = new SharedForm(matrix, isPositive: false, orbit.Count);
            pairs.AddRange(orbit.Select(pair => new PairMatrix(pair.Charge, form, pair.Images)));
        }
        return pairs;
    }

    /// <summary>About how many operations it takes.</summary>
    public long Cost => Form.Matrix.FoldedCost;

    /// <summary>Adds the correlation to an output. Between two different vectors, its imaginary part goes to the next.</summary>
    public void AddTo(PlanBuilder plan, FormVectors vectors, int output) => Form.AddTo(plan, vectors.Select(Relabeled), output);

    /// <summary>The pairs that symmetries turn one into. The list grows until it holds them all.</summary>
    private static List<(ColorCharge Charge, SignedSlot[] Images)> Orbit(ColorCharge first, Operand operand, Symmetries group)
    {
        List<(ColorCharge Charge, SignedSlot[] Images)> orbit =
            [(first, Arrays.Of(operand.Tensors.Count, tensor => new SignedSlot(tensor, 1)))];
        for (int k = 0; k < orbit.Count; k++)
        {
            foreach (Relabeling symmetry in group.Generators)
            {
                ColorCharge image = orbit[k].Charge.Relabel(symmetry);
                if (!orbit.Exists(pair => pair.Charge == image))
                    orbit.Add((image, operand.Action.Apply(symmetry, orbit[k].Images)));
            }
        }
        return orbit;
    }

    private Source[] Relabeled(Source[] vector) => Array.ConvertAll(Images, image => vector[image.Slot].Times(image.Sign));
}
