namespace ColorGen.Sums.Tests.Harness;

/// <summary>A few random points with their results one at a time, which a batch of any length takes in turn.</summary>
internal sealed class Samples
{
    // A prime, so that the lanes of neighbouring vectors never hold the same points.
    private const int Count = 7;
    private const int Guard = 8;

    private readonly BatchForm _form;
    private readonly Complex[][][] _inputs;
    private readonly double[][] _results;
    private readonly double _tolerance;

    public Samples(BatchForm form, Random random)
    {
        _form = form;
        _inputs = [.. Enumerable.Range(0, Count).Select(_ => Array.ConvertAll(form.Sizes, random.NextVector))];
        _results = [.. _inputs.Select(form.Single)];
        _tolerance = form.Tolerance * _results.SelectMany(results => results).Max(Math.Abs);
    }

    /// <summary>Checks a batch. The gaps of a stride hold NaN, and so do the inputs of the point that is spoiled.</summary>
    public void CheckBatch(int points, int? stride, string where, int spoiled = -1)
    {
        var inputs = _form.Sizes.Select((size, input) => Outputs.Written<Complex>(size * (stride ?? points), batch =>
        {
            foreach (int point in Enumerable.Range(0, points).Where(point => point != spoiled))
            {
                for (int slot = 0; slot < size; slot++)
                    batch[slot * (stride ?? points) + point] = _inputs[point % Count][input][slot];
            }
        }));
        int length = points * _results[0].Length;
        double[] results = Outputs.Written<double>(
            length + 2 * Guard, guarded => _form.Batch([.. inputs], stride, guarded.AsSpan(Guard, length)));

        string what = $"{_form.Name} of {points} points, stride {stride ?? points}, {where}";
        Assert.True(results[..Guard].Concat(results[^Guard..]).All(double.IsNaN), $"{what} writes outside its results.");
        for (int k = 0; k < length; k++)
        {
            int parts = _form.Parts, point = k / parts % points, number = k / parts / points * parts + k % parts;
            if (point != spoiled)
                Expect.Close(_results[point % Count][number], results[Guard + k], _tolerance, what);
        }
        Assert.True(spoiled < 0 || results.Skip(Guard).Take(length).Any(double.IsNaN), $"{what} hides a NaN.");
    }

    public void CheckTotal(int helicities, string where)
    {
        if (!_form.HasTotal)
            return;
        int[] samples = [.. Enumerable.Range(0, helicities).Select(helicity => helicity % Count)];
        var inputs = _form.Sizes.Select((_, input) => samples.SelectMany(sample => _inputs[sample][input]).ToArray());
        string what = $"The helicity sum like {_form.Name} over {helicities}, {where}";
        foreach ((int k, double total) in _form.Total([.. inputs]).Index())
            Expect.Close(samples.Sum(sample => _results[sample][k]), total, helicities * _tolerance, what);
    }
}
