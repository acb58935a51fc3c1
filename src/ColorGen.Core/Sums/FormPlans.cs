using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Sums;

/// <summary>The plans that are one form of one matrix. The bra comes first among the inputs.</summary>
internal static class FormPlans
{
    /// <summary>x†·C·x.</summary>
    public static Plan Squared(BlockMatrix matrix) =>
        Plan.Of(1, plan => plan.AddSquares(matrix, matrix.Ket.Operand.Read(plan, 0), 0));

    /// <summary>x†·C·y, as a real and an imaginary part.</summary>
    public static Plan Interference(BlockMatrix matrix, int ketInput) =>
        Plan.Of(2, plan => plan.AddForms([(matrix, 0)], ketInput, complex: true));

    /// <summary>2 Re x†·C·y.</summary>
    public static Plan TwiceReal(BlockMatrix matrix) => Plan.Of(1, plan =>
    {
        plan.AddForms([(matrix, 0)], ketInput: 1, complex: false);
        plan.Output([[new Source(Space.Output, 0, 2)]]);
    });

    /// <summary>Adds forms of matrices between the same two spectra, with the bra read from the first input.</summary>
    public static void AddForms(this PlanBuilder plan, (BlockMatrix Matrix, int Output)[] forms, int ketInput, bool complex)
    {
        if (forms is not [({ Bra: var bra, Ket: var ket }, _), ..])
            return;
        Source[] x = bra.Operand.Read(plan, 0);
        plan.AddForms(forms, x, ketInput == 0 ? x : ket.Operand.Read(plan, ketInput), complex);
    }
}
