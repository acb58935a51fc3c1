namespace ColorGen.Tool.Matrices;

internal interface IMatrixFormat
{
    /// <summary>Whether a matrix, or some rows of one, can be shown in this format.</summary>
    bool Fits(int rows, int columns);

    string Write(SumMatrices sum, IReadOnlyList<MatrixBlock> blocks);
}
