using System.Globalization;
using System.Numerics;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Algebra.Parsing;

/// <summary>Turns text such as <c>1/2 f(1,2,x) (f(x,3,4) + I d(x,3,4))</c> into a <see cref="Structure"/>.</summary>
public sealed class StructureParser
{
    /// <summary>MadGraph numbers some of its summed indices from here up.</summary>
    private const int FirstSummedNumber = 10_000;

    private readonly TypedText _text;
    private readonly Normalization _normalization;
    private readonly StructureScanner _scanner;
    private readonly TermArithmetic _arithmetic;

    private StructureParser(TypedText text, Normalization normalization) =>
        (_text, _normalization, _scanner, _arithmetic) = (text, normalization, new(text), new(text));

    /// <param name="text">The structure; the empty string means 1.</param>
    /// <param name="process">The process whose legs it joins.</param>
    /// <param name="normalization">The normalization that it is written in, and that the result is in.</param>
    /// <param name="place">The argument and element that hold the text.</param>
    /// <exception cref="RequestException">The text is no colour structure of the process, or is past a limit.</exception>
    public static Structure Parse(string text, Process process, Normalization normalization, Place place)
    {
        var typed = new TypedText(text, place, ProblemKind.BadStructure);
        if (text.Length > StructureLimits.Length)
            throw typed.PastLimit($"The structure has {text.Length} characters; the limit is {StructureLimits.Length}.");
        List<Term> terms = [];
        foreach (TypedTerm term in new StructureParser(typed, normalization).ReadAll())
        {
            terms.AddRange(new IndexBinder(typed, process, normalization).Bind(term));
            if (terms.Count > StructureLimits.Terms)
                throw TermArithmetic.TooManyTerms(typed, default);
        }
        return new(terms);
    }

    private Token Next => _scanner.Next;

    private Extent Since(Token first) => new(first.Extent.Start, _scanner.Last.Extent.End);

    private List<TypedTerm> ReadAll()
    {
        _scanner.SkipCommentMark();
        List<TypedTerm> terms = Next.Kind == TokenKind.End ? [TypedTerm.One] : ReadSum(depth: 0);
        _scanner.TryTake(";");
        return Next.Kind == TokenKind.End ? terms : throw _scanner.Expected("a factor, + or -");
    }

    private List<TypedTerm> ReadSum(int depth)
    {
        List<TypedTerm> sum = [];
        do
        {
            Token first = Next;
            bool negate = ReadSigns();
            _arithmetic.Add(sum, ReadProduct(depth), negate, Since(first));
        }
        while (Next.Text is "+" or "-");
        return sum;
    }

    private bool ReadSigns()
    {
        bool negative = false;
        while (Next.Text is "+" or "-")
            negative ^= _scanner.Take().Text == "-";
        return negative;
    }

    private List<TypedTerm> ReadProduct(int depth)
    {
        List<TypedTerm> product = ReadPower(depth);
        while (Next.Kind is TokenKind.Number or TokenKind.Name || Next.Text is "(" or "[" or "*" or "/")
        {
            bool divide = !_scanner.TryTake("*") && _scanner.TryTake("/");
            Token first = Next;
            List<TypedTerm> factor = ReadSigns() ? ReadPower(depth).ConvertAll(term => term.Negated) : ReadPower(depth);
            if (divide && Vocabulary.Scalar(Next.Text) is not null && Next.Extent.Start == _scanner.Last.Extent.End)
            {
                string name = _scanner.Take().Text;
                throw _text.Error(
                    $"Dividing by {_text.Quote(Since(first))} is ambiguous. Write 1/(2 {name}) or {name}/2.", Since(first));
            }
            product = _arithmetic.Multiply(product, divide ? _arithmetic.Reciprocal(factor, Since(first)) : factor, Since(first));
        }
        return product;
    }

    private List<TypedTerm> ReadPower(int depth)
    {
        Token first = Next;
        List<TypedTerm> terms = ReadAtom(depth);
        if (!_scanner.TryTake("^") && !_scanner.TryTake("**"))
            return terms;

        string? bracket = _scanner.TryOpen();
        bool negative = ReadSigns();
        if (Next.Kind != TokenKind.Number || ValueOf(Next) is not { Denominator.IsOne: true, Numerator: var exponent })
            throw _scanner.Expected("a whole number");
        if (exponent > StructureLimits.Power)
            throw _text.PastLimit($"An exponent may be at most {StructureLimits.Power}.", Next.Extent);
        _scanner.Take();
        if (bracket is not null)
            _scanner.Close(bracket);
        return _arithmetic.Power(terms, negative ? -(int)exponent : (int)exponent, Since(first));
    }

    private List<TypedTerm> ReadAtom(int depth)
    {
        if (_scanner.TryOpen() is { } bracket)
        {
            if (depth == StructureLimits.BracketDepth)
                throw _text.PastLimit($"Brackets may be nested {StructureLimits.BracketDepth} deep.", _scanner.Last.Extent);
            List<TypedTerm> sum = ReadSum(depth + 1);
            _scanner.Close(bracket);
            return sum;
        }
        if (Next.Kind is not (TokenKind.Number or TokenKind.Name))
            throw _scanner.Expected("a tensor, a number, I or Nc");

        Token token = _scanner.Take();
        if (token.Kind == TokenKind.Number)
            return [_arithmetic.Checked(new(ValueOf(token), []), token.Extent)];
        if (token.Text == "ColorOne")
        {
            if (_scanner.TryOpen() is { } empty)
                _scanner.Close(empty);
            return [TypedTerm.One];
        }
        if (Vocabulary.Tensor(token.Text) is { } kind)
            return [ReadTensor(kind, token)];
        return Vocabulary.Scalar(token.Text) ?? throw _text.Error(
            $"{_text.Quote(token.Extent)} is not known. {Vocabulary.Advice(token.Text, OpensIndices())}", token.Extent);
    }

    private bool OpensIndices() => Next.Text is "(" or "[" && Next.Extent.Start == _scanner.Last.Extent.End;

    private TypedTerm ReadTensor(TensorKind kind, Token name)
    {
        if (_normalization != Normalization.Half && Vocabulary.OursForTextbook(name.Text) is { } ours)
        {
            string half = Mention.Option(nameof(SumRequest.Normalization), Normalization.Half);
            throw _text.Error(
                $"FeynCalc's {_text.Quote(name.Extent)} is defined with tr(T^a T^b) = delta/2, so it needs {half}. "
                + $"Or write {ours}(...), which follows the normalization.", name.Extent);
        }
        List<Token> indices = ReadIndices();
        if (indices.Count > TermArithmetic.MaxIndices)
            throw TermArithmetic.TooManyIndices(_text, Since(name));
        string? fault = (kind, indices.Count) switch
        {
            (TensorKind.QuarkLine, < 2) => "any gluons, then a quark and an antiquark, as in T(3,2,1)",
            (TensorKind.SextetLine, < 2) => "any gluons, then a sextet and an antisextet, as in T6(3,2,1)",
            (TensorKind.QuarkLine or TensorKind.SextetLine or TensorKind.Trace, _) or (TensorKind.Identity, 2) => null,
            (TensorKind.Identity, _) => $"two indices, not {indices.Count}",
            _ => indices.Count == 3 ? null : $"three indices, not {indices.Count}",
        };
        if (fault is not null)
            throw _text.Error($"{name.Text} takes {fault}.", Since(name));
        return indices.Count == 0 ? TypedTerm.Colors : new(Rational.One, [new(kind, indices, Since(name))]);
    }

    /// <summary>The indices in their brackets. Mathematica's packages put the gluons in braces.</summary>
    private List<Token> ReadIndices()
    {
        string bracket = _scanner.TryOpen() ?? throw _scanner.Expected("'(' and indices");
        List<Token> indices = [];
        if (_scanner.TryTake("{"))
        {
            ReadIndicesUpTo("}", indices);
            if (Next.Text != bracket)
                _scanner.Close(",");
        }
        ReadIndicesUpTo(bracket, indices);
        return indices;
    }

    private void ReadIndicesUpTo(string bracket, List<Token> indices)
    {
        if (_scanner.TryTake(bracket))
            return;
        do
            indices.Add(ReadWrappedIndex());
        while (_scanner.TryTake(","));
        if (!_scanner.TryTake(bracket))
            throw _scanner.Expected($"',' or '{bracket}'");
    }

    private Token ReadWrappedIndex()
    {
        if (!_scanner.TryTake("SUNIndex") && !_scanner.TryTake("SUNFIndex"))
            return ReadIndex();
        string bracket = _scanner.TryOpen() ?? throw _scanner.Expected("'['");
        Token index = ReadIndex();
        _scanner.Close(bracket);
        return index;
    }

    /// <summary>A leg's number or a name. MadGraph's summed indices, −1, −2, … and 10000, 10001, …, are names too.</summary>
    private Token ReadIndex()
    {
        Token first = Next;
        bool negative = _scanner.TryTake("-");
        bool isNumber = Next.Kind == TokenKind.Number && Next.Text.All(char.IsDigit);
        if (!isNumber && (negative || Next.Kind != TokenKind.Name))
            throw _scanner.Expected("a leg's number or an index name");
        Token index = _scanner.Take();
        if (negative)
            return new(TokenKind.Name, "-" + index.Text, Since(first));
        bool isSummed = int.TryParse(index.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            && number >= FirstSummedNumber;
        return isSummed ? index with { Kind = TokenKind.Name } : index;
    }

    private Rational ValueOf(Token number)
    {
        string[] halves = number.Text.Split('e', 'E', 'd', 'D'), parts = halves[0].Split('.');
        string digits = string.Concat(parts);
        if (parts.Length > 2)
            throw _text.Error($"{_text.Quote(number.Extent)} is not a number.", number.Extent);
        bool fits = int.TryParse(
            halves.ElementAtOrDefault(1) ?? "0", NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int exponent);
        if (!fits || digits.Length > StructureLimits.Digits || Math.Abs((long)exponent) > StructureLimits.Digits)
            throw _text.PastLimit($"A number may have at most {StructureLimits.Digits} digits.", number.Extent);
        var whole = new Rational(BigInteger.Parse(digits, CultureInfo.InvariantCulture), 1);
        exponent += parts[0].Length - digits.Length;
        return exponent == 0 ? whole : whole * new Rational(10, 1).Pow(exponent);
    }
}
