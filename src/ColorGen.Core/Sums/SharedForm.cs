using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Sums;

/// <summary>x†·C·y for one matrix and several vectors. A short x†·C·x becomes a subplan, whose code they all share.</summary>
/// <param name="matrix">C.</param>
/// <param name="isPositive">Whether x†·C·x can be a sum of squares.</param>
/// <param name="vectors">How many vectors it serves.</param>
internal sealed class SharedForm(BlockMatrix matrix, bool isPositive, int vectors)
{
    // How many operations are worth their build time as straight-line code: for each vector, and at most.
    private const int ShortForEach = 300, Short = 2000;

    public BlockMatrix Matrix => matrix;

    private Plan Body => field ??= Plan.Of(1, plan =>
    {
        Source[] x = Arrays.Of(matrix.Ket.Operand.Tensors.Count, slot => new Source(Space.Input0, slot));
        Write(plan, x, x, 0);
    });

    /// <summary>Sets an output that is still zero. Between two different vectors, the imaginary part goes to the next.</summary>
    public void AddTo(PlanBuilder plan, Source[] x, Source[] y, int output)
    {
        if (x == y && Body.Cost <= Math.Min(ShortForEach * vectors, Short))
            plan.Add(new Subplan(Body, x, output));
        else
            Write(plan, x, y, output);
    }

    private void Write(PlanBuilder plan, Source[] x, Source[] y, int output)
    {
        if (x == y && isPositive)
            plan.AddSquares(matrix, x, output);
        else
            plan.AddForms([new(matrix, output)], x, y, complex: x != y);
    }
}
