using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>Rescales the values between the steps of a transform, so that they take fewer multiplications.</summary>
/// <remarks>
/// A sum with one weight of 1 takes only multiply-adds. So each row of a step is divided by its last entry, and the step that
/// reads the value next makes up for that. Only the last step on a place must give its value a particular size.
/// </remarks>
internal sealed class Rescaler
{
    // Passes compare matrices by reference, so equal ones must be one object.
    private readonly Dictionary<EquatableList<Real>, RealMatrix> _matrices = [];

    /// <summary>The transform with other gains. Each of its places must have a step.</summary>
    public SymmetricTransform Rescaled(SymmetricTransform transform, Real[] gains)
    {
        Real[] scales = Arrays.Of(transform.Size, _ => Real.One), wanted = new Real[transform.Size];
        foreach ((Irrep irrep, Real gain) in transform.Irreps.Zip(gains, (irrep, gain) => (irrep, gain)))
        {
            Real scale = (gain / irrep.Gain).Sqrt();
            foreach (int place in irrep.Rows.SelectMany(row => row))
                wanted[place] = scale;
        }
        var stepsLeft = new int[transform.Size];
        foreach (int place in transform.Rounds.SelectMany(round => round.Steps).SelectMany(step => step.Places))
            stepsLeft[place]++;
        return new SymmetricTransform(
            transform.Size,
            [.. transform.Rounds.Select(round => new Round([.. round.Steps.Select(Rescaled)]))],
            [.. transform.Irreps.Zip(gains, (irrep, gain) => irrep with { Gain = gain })]);

        Step Rescaled(Step step)
        {
            (RealMatrix matrix, int[] places) = step;
            Real[] before = Array.ConvertAll(places, place => scales[place]);
            int size = places.Length;
            for (int row = 0; row < size; row++)
                scales[places[row]] = --stepsLeft[places[row]] == 0 ? wanted[places[row]] : before[^1] / matrix[row, size - 1];
            Real[] entries =
                Arrays.Of(size * size, k => scales[places[k / size]] * matrix[k / size, k % size] / before[k % size]);
            return new Step(_matrices.GetOrAdd(new(entries), _ => RealMatrix.Square(size, entries)), places);
        }
    }
}
