using System;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;

/// <summary>The inputs and the clock of the program that compare.py writes.</summary>
internal static unsafe class Harness
{
    private const int Length = 64 * 40_320, Rounds = 60;

    private static readonly Complex* s_inputs = RandomInputs();
    private static readonly double[] s_outputs = new double[64];

    public static double Sink;

    public static ReadOnlySpan<Complex> In(int input, int length) => new(s_inputs + input * Length, length);

    public static Span<double> Out(int length) => s_outputs.AsSpan(0, length);

    public static void Compare(string request, string sum, int points, Action<int> old, Action<int> today)
    {
        // The first calls compile, and say nothing of how many a round needs.
        int calls = 1;
        old(calls);
        today(calls);
        for (var warmUp = Stopwatch.StartNew(); warmUp.ElapsedMilliseconds < 500;)
            calls *= Seconds(old, calls) + Seconds(today, calls) < 2e-3 ? 2 : 1;

        double before = double.MaxValue, after = double.MaxValue, scale = 1e9 / calls / points;
        for (int round = 0; round < Rounds; round++)
            (before, after) = (Math.Min(before, Seconds(old, calls)), Math.Min(after, Seconds(today, calls)));
        Console.WriteLine($"| {request} | {sum} | {before * scale:F1} | {after * scale:F1} | {before / after:F2} |");
    }

    private static double Seconds(Action<int> loop, int calls)
    {
        long start = Stopwatch.GetTimestamp();
        loop(calls);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private static Complex* RandomInputs()
    {
        var inputs = (Complex*)NativeMemory.AlignedAlloc((nuint)(3 * Length * sizeof(Complex)), 64);
        var random = new Random(1);
        for (int k = 0; k < 3 * Length; k++)
            inputs[k] = new(random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        return inputs;
    }
}
