using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace ColorGen.Oracles;

/// <summary>Multiplies out the text of a colour structure, at one value of N.</summary>
internal sealed partial class StructureReader(string text, double n)
{
    private readonly Queue<string> _tokens = new(Token().Matches(text).Select(match => match.Value));

    public static Term[] Read(string text, double n)
    {
        var reader = new StructureReader(text, n);
        var terms = reader.Sum();
        return reader._tokens.Count == 0 ? terms : throw new FormatException($"Cannot read all of '{text}'.");
    }

    [GeneratedRegex(@"(Tr|[TfFd])\([^)]*\)|Nc|\d+|\S")]
    private static partial Regex Token();

    private string? Next => _tokens.TryPeek(out string? token) ? token : null;

    private bool Take(string token) => Next == token && _tokens.TryDequeue(out _);

    private Term[] Sum()
    {
        List<Term> sum = [];
        do
            sum.AddRange(Product(!Take("+") && Take("-") ? -1 : 1));
        while (Next is "+" or "-");
        return [.. sum];
    }

    private Term[] Product(int sign)
    {
        Term[] product = [new(sign)];
        while (Next is not (null or "+" or "-" or ")"))
        {
            Term[] factor = !Take("*") && Take("/") ? [new(1 / Power().Single().Coefficient)] : Power();
            product = [.. product.SelectMany(left => factor.Select(right => left * right))];
        }
        return product;
    }

    private Term[] Power()
    {
        var atom = Atom();
        return Take("^")
            ? [new(Math.Pow(atom.Single().Coefficient.Real, (Take("-") ? -1 : 1) * Atom()[0].Coefficient.Real))]
            : atom;
    }

    private Term[] Atom()
    {
        string token = _tokens.Dequeue();
        if (token == "(")
            return Sum() is var sum && Take(")") ? sum : throw new FormatException($"A bracket stays open in '{text}'.");

        string[] parts = token.Split(['(', ',', ')'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return token switch
        {
            "I" => [new(Complex.ImaginaryOne)],
            "Nc" => [new(n)],
            [.., ')'] => [new(1, new Factor(parts[0], parts[1..]))],
            _ => [new(double.Parse(token, CultureInfo.InvariantCulture))],
        };
    }
}
