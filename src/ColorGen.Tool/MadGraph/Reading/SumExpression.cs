using System.Text.RegularExpressions;
using ColorGen.Core.Algebra;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>Evaluates the right-hand side of one JAMP line exactly, by recursive descent.</summary>
/// <param name="text">Without blanks, in upper case.</param>
/// <param name="variable">The value of a name such as AMP(3), or null if it has none.</param>
internal sealed partial class SumExpression(string text, Func<string, LinearForm?> variable)
{
    private const int Deepest = 20;

    private int _at, _depth;

    /// <summary>How many array elements it has read.</summary>
    public int Reads { get; private set; }

    /// <exception cref="FormatException">The text is not linear in the amplitudes, or not of a known kind.</exception>
    public LinearForm Evaluate()
    {
        LinearForm sum = Sum();
        return _at == text.Length ? sum : throw Unknown();
    }

    private LinearForm Sum()
    {
        var sum = new LinearForm();
        do
        {
            int sign = Take('+') ? 1 : Take('-') ? -1 : 1;
            sum.Add(Product(), sign);
        }
        while (_at < text.Length && text[_at] is '+' or '-');
        return sum;
    }

    private LinearForm Product()
    {
        LinearForm product = Factor();
        while (true)
        {
            LinearForm factor;
            if (Take('*'))
                factor = Factor();
            else if (Take('/'))
                factor = Number() is { Sign: not 0 } divisor ? LinearForm.Number(1 / divisor, 0) : throw Unknown();
            else
                return product;
            product = factor.IsNumber ? product.Times(factor) : product.IsNumber ? factor.Times(product) : throw Unknown();
        }
    }

    private LinearForm Factor()
    {
        if (Take('('))
            return Bracket();
        if (Number() is { } number)
            return LinearForm.Number(number, 0);
        Match name = Variable().Match(text, _at);
        LinearForm value = (name.Success ? variable(name.Value) : null) ?? throw Unknown();
        _at += name.Length;
        Reads += name.Value.EndsWith(')') ? 1 : 0;
        return value;
    }

    /// <summary>A sum, or the two parts of a complex constant.</summary>
    private LinearForm Bracket()
    {
        if (++_depth > Deepest)
            throw Unknown();
        LinearForm value = Sum();
        if (Take(','))
            value.Add(Sum().Times(LinearForm.Number(0, 1)), 1);
        _depth--;
        return Take(')') ? value : throw Unknown();
    }

    private Rational? Number()
    {
        (Rational? number, int length) = Printed.Read(text, _at);
        _at += length;
        return number;
    }

    private bool Take(char c)
    {
        bool matches = _at < text.Length && text[_at] == c;
        _at += matches ? 1 : 0;
        return matches;
    }

    private FormatException Unknown() =>
        new(_at < text.Length ? $"at '{text[_at..Math.Min(text.Length, _at + 20)]}'" : "at its end");

    [GeneratedRegex(@"\G[A-Z]\w*(\([0-9,]+\))?")]
    private static partial Regex Variable();
}
