using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Sums;

/// <summary>The correlation of two different partons: a like pair's matrix, applied to the relabelled amplitude.</summary>
/// <param name="Charge">The two partons.</param>
/// <param name="Matrix">The matrix of the first pair that a symmetry turns into this one.</param>
/// <param name="Images">What that symmetry turns each tensor into.</param>
internal sealed record PairMatrix(ColorCharge Charge, BlockMatrix Matrix, SignedSlot[] Images)
{
    /// <summary>Every pair of a tree, in the operand of its Born matrix.</summary>
    public static List<PairMatrix> All(Planner planner)
    {
        Operand operand = planner.TreeOperand;
        var symmetries = new Symmetries(planner.Process, relabeling => operand.Action.Of(relabeling) is not null);
        var pairs = new List<PairMatrix>();
        foreach (ColorCharge charge in ColorCharge.All(planner.Process))
        {
            if (charge.First == charge.Second || !IsNew(charge))
                continue;
            BlockMatrix matrix = planner.AtNc(planner.Reducer.Reduce(operand, charge));
            pairs.Add(new PairMatrix(charge, matrix, Arrays.Of(operand.Tensors.Count, tensor => new SignedSlot(tensor, 1))));

            // The list grows until it holds the whole orbit of this pair.
            for (int k = pairs.Count - 1; k < pairs.Count; k++)
                AddImages(pairs[k]);
        }
        return pairs;

        bool IsNew(ColorCharge charge) => pairs.TrueForAll(pair => pair.Charge != charge);

        void AddImages(PairMatrix pair)
        {
            foreach (Relabeling symmetry in symmetries.Generators)
            {
                ColorCharge image = pair.Charge.Relabel(symmetry);
                if (IsNew(image))
                    pairs.Add(new PairMatrix(image, pair.Matrix, operand.Action.Apply(symmetry, pair.Images)));
            }
        }
    }

    /// <summary>About how many operations it takes.</summary>
    public long Cost => Matrix.Folded.Sum(patch =>
        (long)patch.Rows.Length * patch.Columns.Length * Matrix.Ket.Transform.Blocks[patch.Block].Length);

    /// <summary>Adds the correlation to an output. Between two different vectors, its imaginary part goes to the next.</summary>
    public void AddTo(PlanBuilder plan, Source[] x, Source[] y, int output)
    {
        Source[] bra = Relabeled(x);
        plan.AddForms([new(Matrix, output)], bra, x == y ? bra : Relabeled(y), complex: x != y);
    }

    private Source[] Relabeled(Source[] vector) => Array.ConvertAll(Images, image => vector[image.Slot].Times(image.Sign));
}
