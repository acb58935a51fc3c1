using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Numerics;
using System.Runtime.InteropServices;

/// <summary>The inputs and the clock of the program that compare.py writes.</summary>
internal static unsafe class Harness
{
    private const int FewestRounds = 3;

    private static readonly List<Row> s_rows = [];
    private static readonly double[] s_outputs = new double[4096];
    private static Complex* s_inputs;
    private static int s_length;

    public static double Sink;

    public static ReadOnlySpan<Complex> In(int input, int length) => new(s_inputs + input * s_length, length);

    public static Span<double> Out(int length) => s_outputs.AsSpan(0, length);

    /// <summary>Adds a row, whose loops make so many calls: of the old sum, and of the new one.</summary>
    public static void Add(string title, int points, params Action<int>[] loops) => s_rows.Add(new(title, points, loops));

    /// <summary>Times the rows that were added and hold one of the parts, in turn, on some inputs of so many numbers.</summary>
    public static void Compare(string[] parts, int count, int numbers)
    {
        Row[] rows = [.. s_rows.Where(row => parts.Length == 0 || parts.Any(row.Title.Contains))];
        s_rows.Clear();
        if (rows.Length == 0)
            return;
        s_length = (numbers + 3) / 4 * 4;
        s_inputs = (Complex*)NativeMemory.AlignedAlloc((nuint)(count * s_length * sizeof(Complex)), 64);
        var random = new Random(1);
        for (int k = 0; k < count * s_length; k++)
            s_inputs[k] = new(random.NextDouble() - 0.5, random.NextDouble() - 0.5);

        // The first calls compile, and the wrappers are compiled again a tenth of a second later.
        foreach (Row row in rows)
        {
            double old = row.Result(0), today = row.Result(1);
            if (!(Math.Abs(today - old) <= 1e-10 * Math.Abs(old)))
                throw new InvalidOperationException($"{row.Title} gives {today}, and not {old}.");
        }
        for (var warmUp = Stopwatch.StartNew(); warmUp.ElapsedMilliseconds < 400;)
            Array.ForEach(rows, row => row.Calls *= row.Time(0) + row.Time(1) < 1e-3 ? 2 : 1);

        var clock = Stopwatch.StartNew();
        for (int round = 0; round < FewestRounds || clock.ElapsedMilliseconds < 100 * rows.Length; round++)
        {
            foreach (Row row in rows)
            {
                for (int turn = 0; turn < 4; turn++)
                    row.Seconds[turn / 2] = Math.Min(row.Seconds[turn / 2], row.Time(turn / 2));
            }
        }
        foreach (Row row in rows)
        {
            double old = row.Seconds[0] * 1e9 / row.Calls / row.Points, today = row.Seconds[1] * 1e9 / row.Calls / row.Points;
            Console.WriteLine($"{row.Title} {old:F1} | {today:F1} | {old / today:F2} |");
        }
        NativeMemory.AlignedFree(s_inputs);
    }

    private sealed record Row(string Title, int Points, Action<int>[] Loops)
    {
        public int Calls { get; set; } = 1;

        public double[] Seconds { get; } = [double.MaxValue, double.MaxValue];

        public double Result(int side)
        {
            Sink = s_outputs[0] = s_outputs[1] = 0;
            Loops[side](1);
            return Sink + s_outputs[0] + s_outputs[1];
        }

        public double Time(int side)
        {
            long start = Stopwatch.GetTimestamp();
            Loops[side](Calls);
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        }
    }
}
