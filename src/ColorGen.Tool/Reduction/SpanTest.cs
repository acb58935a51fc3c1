using System.Numerics;
using ColorGen.Core;
using ColorGen.Core.Algebra;

namespace ColorGen.Tool.Reduction;

/// <summary>
/// Tells whether columns A span a target t, without eliminating. To find that they do not, elimination has to go through all of
/// them, and its coefficients grow on the way.
/// <para>
/// Conjugate gradients solve AᵀA x = Aᵀt modulo a prime, at an arbitrary N; t is spanned if then A x = t. They end after as many
/// steps as AᵀA has distinct eigenvalues, which are few, since a basis is symmetric in its legs. The answer is that over the
/// rationals unless the prime divides one determinant, a chance of about one in 10¹⁸.
/// </para>
/// </summary>
internal sealed class SpanTest
{
    private const ulong Prime = (1UL << 61) - 1;
    private const long SomeN = 1_234_567_890_123_457;

    private readonly Entry[][] _columns;
    private readonly ulong[] _target;

    private SpanTest(IReadOnlyList<SparseColumn> columns, SparseColumn target, Coefficients numbers)
    {
        var residues = new Dictionary<int, ulong>();
        Entry[] Entries(SparseColumn column) =>
            [.. column.Entries().Select(entry => new Entry(entry.Key, residues.GetOrAdd(entry.Value, k => Residue(numbers[k]))))];
        _columns = [.. columns.Select(Entries)];
        Entry[] wanted = Entries(target);
        _target = new ulong[1 + _columns.Append(wanted).SelectMany(column => column).Max(entry => entry.Row)];
        foreach (Entry entry in wanted)
            _target[entry.Row] = entry.Value;
    }

    /// <summary>False if the target lies outside. True if it lies inside, or if the method breaks down.</summary>
    public static bool MaySpan(
        IReadOnlyList<SparseColumn> columns, SparseColumn target, Coefficients numbers, CancellationToken cancellation) =>
        new SpanTest(columns, target, numbers).Run(cancellation);

    private bool Run(CancellationToken cancellation)
    {
        // Only the residual t − A x is kept, and not x.
        ulong[] rest = [.. _target], gradient = TransposeTimes(rest), direction = gradient;
        for (ulong size = Dot(gradient, gradient); gradient.Any(value => value != 0);)
        {
            cancellation.ThrowIfCancellationRequested();
            ulong[] image = Times(direction);
            ulong curvature = Dot(image, image);
            if (size == 0 || curvature == 0)
                return true;
            rest = PlusMultiple(rest, Prime - Quotient(size, curvature), image);
            gradient = TransposeTimes(rest);
            ulong next = Dot(gradient, gradient);
            (direction, size) = (PlusMultiple(gradient, Quotient(next, size), direction), next);
        }
        return rest.All(value => value == 0);
    }

    private ulong[] Times(ulong[] vector)
    {
        var image = new ulong[_target.Length];
        for (int column = 0; column < vector.Length; column++)
        {
            foreach (Entry entry in vector[column] == 0 ? [] : _columns[column])
                image[entry.Row] = MultiplyAdd(entry.Value, vector[column], image[entry.Row]);
        }
        return image;
    }

    private ulong[] TransposeTimes(ulong[] vector)
    {
        var image = new ulong[_columns.Length];
        for (int column = 0; column < image.Length; column++)
        {
            foreach (Entry entry in _columns[column])
            {
                if (vector[entry.Row] != 0)
                    image[column] = MultiplyAdd(entry.Value, vector[entry.Row], image[column]);
            }
        }
        return image;
    }

    private static ulong Dot(ulong[] a, ulong[] b)
    {
        ulong sum = 0;
        for (int k = 0; k < a.Length; k++)
            sum = MultiplyAdd(a[k], b[k], sum);
        return sum;
    }

    private static ulong[] PlusMultiple(ulong[] a, ulong factor, ulong[] b) =>
        Arrays.Of(a.Length, k => MultiplyAdd(factor, b[k], a[k]));

    /// <summary>2⁶¹ is 1 modulo the prime, so the high bits are added to the low ones.</summary>
    private static ulong MultiplyAdd(ulong a, ulong b, ulong sum)
    {
        ulong high = Math.BigMul(a, b, out ulong low);
        sum += (low & Prime) + (low >> 61 | high << 3);
        sum = (sum & Prime) + (sum >> 61);
        return sum >= Prime ? sum - Prime : sum;
    }

    private static ulong Quotient(ulong a, ulong b) => MultiplyAdd(a, (ulong)BigInteger.ModPow(b, Prime - 2, Prime), 0);

    private static ulong Residue(RationalFunction function)
    {
        static ulong Of(BigInteger whole) => (ulong)((whole % Prime + Prime) % Prime);
        Rational value = function.Numerator.At(SomeN) / function.Denominator.At(SomeN);
        return Quotient(Of(value.Numerator), Of(value.Denominator));
    }

    private readonly record struct Entry(int Row, ulong Value);
}
