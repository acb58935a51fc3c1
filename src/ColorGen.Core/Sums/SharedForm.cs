using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Sums;

/// <summary>x†·C·y for one matrix and several vectors. A short x†·C·x becomes a subplan, whose code they all share.</summary>
/// <param name="matrix">C.</param>
/// <param name="isPositive">Whether x†·C·x can be a sum of squares.</param>
/// <param name="calls">How many vectors it serves.</param>
internal sealed class SharedForm(BlockMatrix matrix, bool isPositive, int calls)
{
    public BlockMatrix Matrix => matrix;

    /// <summary>About how many operations its blocks take.</summary>
    public long Cost => matrix.Cost;

    private Plan Body => field ??= Plan.Of(1, plan =>
    {
        Source[] x = Arrays.Of(matrix.Ket.Operand.Tensors.Count, slot => new Source(Space.Input0, slot));
        Write(plan, FormVectors.One(x), 0);
    });

    /// <summary>Sets an output that is still zero. Between two different vectors, the imaginary part goes to the next.</summary>
    public void AddTo(PlanBuilder plan, FormVectors vectors, int output)
    {
        if (vectors.AreOne && Body.Cost <= Math.Min(Costs.UnrolledPerCall * calls, Costs.UnrolledHot))
            plan.Add(new Subplan(plan.IsWide ? Body.Wide!.Value : Body, vectors.Bra, output));
        else
            Write(plan, vectors, output);
    }

    private void Write(PlanBuilder plan, FormVectors vectors, int output)
    {
        if (vectors.AreOne && isPositive)
            plan.AddSquares(matrix, vectors.Bra, output);
        else
            plan.AddForms([new(matrix, output)], vectors, complex: !vectors.AreOne);
    }
}
