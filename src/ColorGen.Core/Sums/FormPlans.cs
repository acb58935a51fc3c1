using System.Diagnostics.CodeAnalysis;
using ColorGen.Core.Blocks;
using ColorGen.Core.Maps;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Sums;

/// <summary>The plans that are one linear map, or one form of one matrix. The bra comes first among the inputs.</summary>
internal static class FormPlans
{
    /// <summary>Writes a span of complex numbers, each a weighted sum of the inputs.</summary>
    [return: NotNullIfNotNull(nameof(map))]
    public static Plan? Linear(LinearMap? map) => map is null ? null : Plan.Of(map.Rows, map.WriteOutputs);

    /// <summary>x†·C·x.</summary>
    public static Plan Squared(BlockMatrix matrix) =>
        Plan.Of(1, plan => plan.AddSquares(matrix, matrix.Ket.Operand.ReadUpToPhase(plan), 0));

    /// <summary>x†·C·y, as a real and an imaginary part.</summary>
    public static Plan Interference(BlockMatrix matrix, int ketInput) =>
        Plan.Of(2, plan => plan.AddForms([new(matrix, 0)], ketInput, complex: true));

    /// <summary>2 Re x†·C·y.</summary>
    public static Plan TwiceReal(BlockMatrix matrix) => Plan.Of(1, plan =>
    {
        plan.AddForms([new(matrix, 0)], ketInput: 1, complex: false);
        plan.ScaleOutput(2);
    });

    /// <summary>Adds forms of matrices between the same two spectra, with each side read from the input of its number.</summary>
    public static void AddForms(this PlanBuilder plan, MatrixOutput[] forms, int ketInput, bool complex, int braInput = 0)
    {
        if (forms.Length == 0)
            return;
        BlockMatrix matrix = forms[0].Matrix;
        Source[] x = matrix.Bra.Operand.Read(plan, braInput);
        FormVectors vectors =
            ketInput == braInput ? FormVectors.One(x) : FormVectors.Two(x, matrix.Ket.Operand.Read(plan, ketInput));
        plan.AddForms(forms, vectors, complex);
    }
}
