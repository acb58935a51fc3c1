using ColorGen.Core;
using ColorGen.Core.Algebra;
using ColorGen.Core.Requests;

namespace ColorGen.Tool.Reduction;

/// <summary>
/// Exact arithmetic on numbered coefficients, of which number 0 is zero. An elimination meets the same few values millions of
/// times, so each operation is done once and looked up afterwards.
/// </summary>
internal sealed class Coefficients
{
    private const int Budget = 4_000_000;

    private readonly List<RationalFunction> _values = [RationalFunction.Zero];
    private readonly Dictionary<RationalFunction, int> _numbers = new() { [RationalFunction.Zero] = 0 };
    private readonly Dictionary<(int, int, int), int> _differences = [];
    private readonly Dictionary<(int, int), int> _quotients = [];
    private long _work;

    public RationalFunction this[int number] => _values[number];

    /// <summary>Whether they have used so much of their budget that the rest may not last.</summary>
    public bool AreGrowing => _work > Budget / 100;

    public int Of(RationalFunction value)
    {
        int number = _numbers.Number(value);
        if (number == _values.Count)
            _values.Add(value);
        return number;
    }

    /// <summary>a − b·c.</summary>
    public int SubtractProduct(int a, int b, int c) => _differences.TryGetValue((a, b, c), out int known)
        ? known
        : _differences[(a, b, c)] = Computed(this[a] - this[b] * this[c]);

    public int Divide(int a, int b) => _quotients.GetOrAdd((a, b), _ => Computed(this[a] / this[b]));

    private int Computed(RationalFunction value)
    {
        // The cost of Euclid's algorithm grows as the square of a value's length, and lengths can grow with every row.
        long length = value.Numerator.Terms.Concat(value.Denominator.Terms)
            .Sum(term => 1 + (term.Coefficient.Numerator * term.Coefficient.Denominator).ToByteArray().Length / 8);
        return (_work += length * length) <= Budget
            ? Of(value)
            : throw Limits.Past(
                $"The coefficients grow too long for exact elimination. Use fewer structures, or give --nc.", Place.Process);
    }
}
