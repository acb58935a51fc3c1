namespace ColorGen.Tool.Matrices;

internal interface IMatrixFormat
{
    /// <summary>Whether the rows that define a large matrix may be shown in place of all.</summary>
    bool TakesDefiningRows => true;

    /// <summary>Whether a matrix, or some rows of one, can be shown in this format.</summary>
    bool Fits(int rows, int columns);

    string Write(SumMatrices sum, IReadOnlyList<MatrixBlock> blocks);
}
