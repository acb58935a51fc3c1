using System.Globalization;
using System.Numerics;
using ColorGen.Spellings;

namespace ColorGen;

/// <summary>
/// Multiplies out a structure in any spelling that the generator reads. It serves look-ups alone: it checks no index, rounds
/// the coefficients, and names no cause.
/// </summary>
internal sealed class SpellingReader
{
    private const int MostTerms = 4096, MostTensors = 64, MostDepth = 32, MostPower = 16;

    private readonly StructureScanner _scanner;
    private bool _failed;

    private SpellingReader(string structure) => _scanner = new(StructureScanner.Plain(structure));

    private string Next => _failed ? "" : _scanner.Next.Text;

    /// <summary>The terms, or null if the text is no structure.</summary>
    public static List<SpelledTerm>? Read(string structure)
    {
        var reader = new SpellingReader(structure);
        reader._scanner.TryTakeCommentMark();
        List<SpelledTerm> terms = reader.Next == "" ? [SpelledTerm.Number(1)] : reader.Sum(depth: 0);
        reader.Take(";");
        return reader._failed || reader.Next != "" ? null : terms;
    }

    private List<SpelledTerm> Sum(int depth)
    {
        List<SpelledTerm> sum = [];
        do
            sum.AddRange(Product(depth));
        while (Next is "+" or "-" && sum.Count <= MostTerms);
        return sum;
    }

    private List<SpelledTerm> Product(int depth)
    {
        List<SpelledTerm> product = Power(depth);
        while (Next is not ("" or "+" or "-" or ")" or "]" or ";"))
            product = Multiply(product, !Take("*") && Take("/") ? Reciprocal(Power(depth)) : Power(depth));
        return product;
    }

    private List<SpelledTerm> Power(int depth)
    {
        List<SpelledTerm> power = [SpelledTerm.Number(Sign())], factor = Atom(depth);
        if (!Take("^") && !Take("**"))
            return Multiply(power, factor);

        string? close = Open();
        factor = Sign() < 0 ? Reciprocal(factor) : factor;
        double exponent = Number(Take()) ?? double.NaN;
        if (!double.IsInteger(exponent) || exponent > MostPower || (close is not null && !Take(close)))
            return Fail();
        for (int k = 0; k < exponent; k++)
            power = Multiply(power, factor);
        return power;
    }

    private List<SpelledTerm> Atom(int depth)
    {
        if (Open() is { } close)
        {
            List<SpelledTerm> sum = depth < MostDepth ? Sum(depth + 1) : Fail();
            return Take(close) ? sum : Fail();
        }
        string token = Take();
        if (Number(token) is { } value)
            return [SpelledTerm.Number(value)];
        if (Vocabulary.Scalar(token) is { } scalar)
            return [.. scalar.Select(SpelledTerm.Of)];
        return (Vocabulary.Tensor(token), Indices()) switch
        {
            (null, null or []) when token == Vocabulary.One => [SpelledTerm.Number(1)],
            (TensorKind.Trace, []) => [SpelledTerm.Number(1, power: 1)],
            ({ } kind, [_, ..] indices) => [new(1, 0, [new(kind, indices)])],
            _ => Fail(),
        };
    }

    /// <summary>The indices up to the closing bracket, without Mathematica's braces and FeynCalc's wrappers.</summary>
    private string[]? Indices()
    {
        if (Open() is not { } close)
            return null;
        List<string> indices = [];
        while (!_failed && !Take(close))
        {
            if (Take(",") || Take("{") || Take("}"))
                continue;
            string? wrapper = Vocabulary.WrapsIndex(Next) && Take(Next) ? Open() : null;
            string index = Take("-") ? "-" + Take() : Take();
            if (int.TryParse(index, NumberStyles.None, CultureInfo.InvariantCulture, out int leg))
                index = (leg < Vocabulary.FirstSummedNumber ? "" : "#") + leg.ToString(CultureInfo.InvariantCulture);
            _failed |= index == "" || (wrapper is not null && !Take(wrapper));
            indices.Add(index);
        }
        return [.. indices];
    }

    private List<SpelledTerm> Multiply(List<SpelledTerm> left, List<SpelledTerm> right) =>
        left.Count * right.Count > MostTerms || left.Exists(term => term.Tensors.Length > MostTensors)
            ? Fail()
            : [.. from a in left from b in right select a.Times(b)];

    private List<SpelledTerm> Reciprocal(List<SpelledTerm> divisor) =>
        divisor is [{ Tensors: [] } term] ? [SpelledTerm.Number(1 / term.Coefficient, -term.Power)] : Fail();

    private static double? Number(string token) =>
        token is [(>= '0' and <= '9') or '.', ..]
        && double.TryParse(token.Replace('d', 'e').Replace('D', 'e'), CultureInfo.InvariantCulture, out double value)
            ? value
            : null;

    private int Sign()
    {
        int sign = 1;
        while (Next is "+" or "-")
            sign *= Take() == "-" ? -1 : 1;
        return sign;
    }

    private string? Open() => _failed ? null : _scanner.TryOpen();

    private string Take() => _failed ? "" : _scanner.Take().Text;

    private bool Take(string token) => !_failed && _scanner.TryTake(token);

    private List<SpelledTerm> Fail()
    {
        _failed = true;
        return [];
    }
}
