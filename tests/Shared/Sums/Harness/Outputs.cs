namespace ColorGen.Sums.Tests.Harness;

/// <summary>The members that write to a span, as functions.</summary>
internal static class Outputs
{
    /// <summary>What is written to a span full of NaN, so that an entry that is skipped or added to shows.</summary>
    public static T[] Written<T>(int length, Action<T[]> write)
        where T : INumberBase<T>
    {
        T[] output = [.. Enumerable.Repeat(T.CreateChecked(double.NaN), length)];
        write(output);
        return output;
    }

    extension(ColorSumEvaluator sums)
    {
        public Complex[] ToTraceBasis(Complex[] tree) =>
            Written<Complex>(sums.TraceSize, trace => sums.ToTraceBasis(tree, trace));

        public Complex[] LoopToTraceBasis(Complex[] loop, Complex[] quarkLoop, double nf) =>
            Written<Complex>(sums.TraceLoopSize, trace => sums.LoopToTraceBasis(loop, quarkLoop, nf, trace));

        public Complex[] ApplyMatrix(Complex[] tree) => Written<Complex>(sums.TreeSize, dual => sums.ApplyMatrix(tree, dual));

        public double[] Correlate(Complex[] tree) =>
            Written<double>(sums.LegCount * sums.LegCount, matrix => sums.Correlate(tree, matrix));

        public double[] FlowWeights(Complex[] tree) =>
            Written<double>(sums.FlowCount, weights => sums.FlowWeights(tree, weights));

        public Complex[] TreeFromGluons(Complex[] parents, double charge) =>
            Written<Complex>(sums.TreeSize, tree => sums.TreeFromGluons(parents, charge, tree));

        public Complex[] LoopFromGluons(Complex[] parents, double charge) =>
            Written<Complex>(sums.LoopSize, loop => sums.LoopFromGluons(parents, charge, loop));

        public Complex[] QuarkLoopFromGluons(Complex[] parents, double charge, double[] loopCharges) =>
            Written<Complex>(sums.QuarkLoopSize, loop => sums.QuarkLoopFromGluons(parents, charge, loopCharges, loop));
    }
}
