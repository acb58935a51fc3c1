using System.Globalization;
using System.Numerics;
using System.Text;

namespace ColorGen.Release.Program;

/// <summary>A line for each result of the program, and inputs that are the same in every run.</summary>
internal sealed class Transcript
{
    private readonly StringBuilder _text = new();

    public static Complex[] Input(int length, int seed) =>
        [.. Enumerable.Range(0, length).Select(k => new Complex((k * 7 + seed * 3) % 11 - 4.5, (k * 5 + seed) % 13 - 6.25))];

    public void Show<T>(string label, params IEnumerable<T> values) =>
        _text.Append(label).Append(": ").AppendJoin(' ', values.Select(value => Spell(value))).Append('\n');

    /// <summary>Shows what a call writes to a span.</summary>
    public void Written<T>(string label, int length, Action<T[]> call)
    {
        var values = new T[length];
        call(values);
        Show<T>(label, values);
    }

    /// <summary>Shows two sums that stand for many numbers, since each is weighted by the square of its place.</summary>
    public void Digest(string label, double[] values)
    {
        double[] weighted = [.. values.Select((value, k) => (k + 1) * (k + 1) * value)];
        Show(label, weighted.Sum(), weighted.Sum(Math.Abs));
    }

    public override string ToString() => _text.ToString();

    private static string? Spell(object? value) => value is Complex number
        ? $"{Spell(number.Real)} {Spell(number.Imaginary)}"
        : Convert.ToString(value, CultureInfo.InvariantCulture);
}
