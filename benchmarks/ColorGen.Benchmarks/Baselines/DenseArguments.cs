namespace ColorGen.Benchmarks.Baselines;

/// <summary>What each function of dense.cpp takes.</summary>
internal unsafe struct DenseArguments
{
    public double* Matrix, Bra, Ket, Scratch, Results;
    public long Rows, Columns, Points, Repeats;
}
