namespace ColorGen.Core.Plans;

/// <summary>A small square matrix, applied in place to some slots.</summary>
public sealed record Step(double[][] Matrix, int[] Slots)
{
    /// <summary>Each row can be rescaled so that one of its entries is 1.</summary>
    public int Cost => Slots.Length * (Slots.Length - 1);

    public Step Transposed() => this with { Matrix = Dense.Transpose(Matrix) };

    public void Apply(double[] values)
    {
        double[] old = Array.ConvertAll(Slots, slot => values[slot]);
        for (int row = 0; row < old.Length; row++)
            values[Slots[row]] = Dense.Dot(Matrix[row], old);
    }
}

/// <summary>Steps on few enough slots to stay in registers.</summary>
public sealed record Network(int Size, Step[] Steps)
{
    public int Cost => Steps.Sum(step => step.Cost);

    /// <summary>The transposed network, which undoes an orthogonal one.</summary>
    public Network Transposed() => this with { Steps = Steps.Select(step => step.Transposed()).Reversed() };
}
