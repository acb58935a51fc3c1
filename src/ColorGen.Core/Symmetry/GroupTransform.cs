using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>The Fourier transform on a product of symmetric groups, a factor at a time, cut into passes over the slots.</summary>
internal sealed class GroupTransform
{
    private readonly List<List<Step>> _stages = [];

    public GroupTransform(int[] degrees)
    {
        foreach (int degree in degrees)
            Order *= (int)Permutations.Count(degree);
        int stride = 1;
        foreach (int degree in degrees)
        {
            Append(SymmetricTransform.Of(degree), stride, (int)Permutations.Count(degree));
            stride *= (int)Permutations.Count(degree);
        }
    }

    public int Order { get; } = 1;

    /// <summary>The factor by which it multiplies squared lengths.</summary>
    public int Power { get; private set; } = 1;

    /// <summary>For each irreducible representation, the slots of its block, column by column.</summary>
    public int[][][] Blocks { get; private set; } = [[[0]]];

    public IReadOnlyList<Pass> Passes => field ??= Pass.Cut(_stages, Order);

    /// <summary>The matrices Σ_g values[g] ρ(g), with what is only rounding set to zero. The values are overwritten.</summary>
    public double[][][] Matrices(double[] values)
    {
        foreach (List<Step> stage in _stages)
        {
            foreach (Step step in stage)
                step.Apply(values);
        }
        double noise = 2e-15 * values.Max(Math.Abs);
        return Array.ConvertAll(Blocks, columns => Dense.Of(columns.Length, columns.Length, (row, column) =>
        {
            double value = values[columns[column][row]];
            return Math.Abs(value) > noise ? value * Math.Sqrt((double)Order / Power / columns.Length) : 0;
        }));
    }

    private void Append(SymmetricTransform factor, int stride, int order)
    {
        int[] origins = [.. Enumerable.Range(0, Order).Where(slot => slot / stride % order == 0)];
        Power *= factor.Power;
        foreach (Step[] stage in factor.Stages)
        {
            _stages.Add([.. from origin in origins
                            from step in stage
                            select step with { Slots = Array.ConvertAll(step.Slots, slot => origin + slot * stride) }]);
        }
        Blocks = [.. from outer in factor.Blocks
                     from inner in Blocks
                     select Product(outer, inner, (a, b) => Product(a, b, (slot, origin) => origin + slot * stride))];
    }

    private static T[] Product<T>(T[] outer, T[] inner, Func<T, T, T> combine) => [.. outer.SelectMany(_ => inner, combine)];
}
