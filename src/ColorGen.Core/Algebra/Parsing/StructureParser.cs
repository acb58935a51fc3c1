using System.Globalization;
using System.Numerics;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Spellings;

namespace ColorGen.Core.Algebra.Parsing;

/// <summary>Turns text such as <c>1/2 f(1,2,x) (f(x,3,4) + I d(x,3,4))</c> into a <see cref="Structure"/>.</summary>
public sealed class StructureParser
{
    /// <summary>From here down, a negative index is one that MadGraph made up, and not one that a person typed.</summary>
    private const int FirstGeneratedNegative = 1_000;

    private readonly TypedText _text;
    private readonly Normalization? _normalization;
    private readonly StructureScanner _scanner;
    private readonly TermArithmetic _arithmetic;

    // Without legs, as in a colour factor that is only a number, the indices 1, 2, … are summed too.
    private readonly bool _hasLegs;

    private StructureParser(TypedText text, Normalization? normalization, bool hasLegs) =>
        (_text, _normalization, _hasLegs, _scanner, _arithmetic) = (text, normalization, hasLegs, new(text.Plain), new(text));

    /// <param name="text">The structure; the empty string means 1.</param>
    /// <param name="process">The process whose legs it joins.</param>
    /// <param name="normalization">The one that it is written in and the result is in; null for the default, unstated.</param>
    /// <param name="place">The argument and element that hold the text.</param>
    /// <exception cref="RequestException">The text is no colour structure of the process, or is past a limit.</exception>
    public static Structure Parse(string text, Process process, Normalization? normalization, Place place)
    {
        var typed = new TypedText(text, place, ProblemKind.BadStructure);
        if (text.Length > StructureLimits.Length)
            throw typed.PastLimit($"The structure has {text.Length} characters; the limit is {StructureLimits.Length}.");
        List<Term> terms = [];
        foreach (TypedTerm term in new StructureParser(typed, normalization, process.Legs.Count > 0).ReadAll())
        {
            terms.AddRange(new IndexBinder(typed, process, normalization ?? Normalization.Unit).Bind(term));
            if (terms.Count > StructureLimits.Terms)
                throw TermArithmetic.TooManyTerms(typed, default);
        }
        return new(terms);
    }

    private Token Next => _scanner.Next;

    private Extent Since(Token first) => new(first.Start, _scanner.Last.End);

    private List<TypedTerm> ReadAll()
    {
        if (_scanner.TryTakeCommentMark())
            RequireNormalization(new(_scanner.Last.Start, Next.End), "MadGraph");
        List<TypedTerm> terms = Next.Kind == TokenKind.End ? [TypedTerm.One] : ReadSum(depth: 0);
        _scanner.TryTake(";");
        return Next.Kind == TokenKind.End ? terms : throw Expected("a factor, + or -");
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
            if (divide && Vocabulary.Scalar(Next.Text) is not null && Next.Start == _scanner.Last.End)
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
            throw Expected("a whole number");
        if (exponent > StructureLimits.Power)
            throw _text.PastLimit($"An exponent may be at most {StructureLimits.Power}.", Next);
        _scanner.Take();
        if (bracket is not null)
            Close(bracket);
        return _arithmetic.Power(terms, negative ? -(int)exponent : (int)exponent, Since(first));
    }

    private List<TypedTerm> ReadAtom(int depth)
    {
        if (_scanner.TryOpen() is { } bracket)
        {
            if (depth == StructureLimits.BracketDepth)
                throw _text.PastLimit($"Brackets may be nested {StructureLimits.BracketDepth} deep.", _scanner.Last);
            List<TypedTerm> sum = ReadSum(depth + 1);
            Close(bracket);
            return sum;
        }
        if (Next.Kind is not (TokenKind.Number or TokenKind.Name))
            throw Expected("a tensor, a number, I or Nc");

        Token token = _scanner.Take();
        if (token.Kind == TokenKind.Number)
            return [_arithmetic.Checked(new(ValueOf(token), []), token)];
        if (token.Text == Vocabulary.One)
        {
            if (_scanner.TryOpen() is { } empty)
                Close(empty);
            return [TypedTerm.One];
        }
        if (ForeignNames.TextbookSource(token.Text) is { } source)
            RequireNormalization(token, source);
        if (Vocabulary.Tensor(token.Text) is { } kind)
            return [ReadTensor(kind, token)];
        if (Vocabulary.Scalar(token.Text) is { } scalar)
            return [.. scalar.Select(term => new TypedTerm(new(term.Halves, 2), [], term.PowerOfN, term.Imaginary))];
        throw _text.Error($"{_text.Quote(token)} is not known. {ForeignNames.Advice(token.Text, OpensIndices())}", token);
    }

    private bool OpensIndices() => Next.Text is "(" or "[" && Next.Start == _scanner.Last.End;

    private TypedTerm ReadTensor(TensorKind kind, Token name)
    {
        if (_normalization != Normalization.Half && ForeignNames.OursForFeynCalc(name.Text) is { } ours)
        {
            string half = Mention.Option(nameof(SumRequest.Normalization), Normalization.Half);
            throw _text.Error(
                $"FeynCalc's {_text.Quote(name)} is defined with tr(T^a T^b) = delta/2, so it needs {half}. "
                + $"Or write {ours}(...), which follows the normalization.", name);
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
        string bracket = _scanner.TryOpen() ?? throw Expected("'(' and indices");
        List<Token> indices = [];
        if (_scanner.TryTake("{"))
        {
            RequireNormalization(_scanner.Last, "ColorMath");
            ReadIndicesUpTo("}", indices);
            if (Next.Text != bracket)
                Close(",");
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
            throw Expected($"',' or '{bracket}'");
    }

    private Token ReadWrappedIndex()
    {
        if (!Vocabulary.WrapsIndex(Next.Text))
            return ReadIndex();
        _scanner.Take();
        string bracket = _scanner.TryOpen() ?? throw Expected("'['");
        Token index = ReadIndex();
        Close(bracket);
        return index;
    }

    /// <summary>A leg's number or a name. MadGraph's summed indices, −1, −2, … and 10000, 10001, …, are names too.</summary>
    private Token ReadIndex()
    {
        Token first = Next;
        bool negative = _scanner.TryTake("-");
        bool isNumber = Next.Kind == TokenKind.Number && Next.Text.All(char.IsDigit);
        if (!isNumber && (negative || Next.Kind != TokenKind.Name))
            throw Expected("a leg's number or an index name");
        Token index = _scanner.Take();
        bool isGenerated = int.TryParse(index.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            && number >= (negative ? FirstGeneratedNegative : Vocabulary.FirstSummedNumber);
        if (isGenerated)
            RequireNormalization(Since(first), "MadGraph");
        return negative || isGenerated || !_hasLegs
            ? new(TokenKind.Name, negative ? "-" + index.Text : index.Text, first.Start, index.End)
            : index;
    }

    private void RequireNormalization(Extent mark, string source)
    {
        if (_normalization is null)
            throw Conventions.Unstated(_text, mark, source);
    }

    private void Close(string bracket)
    {
        if (!_scanner.TryTake(bracket))
            throw Expected($"'{bracket}'");
    }

    private RequestException Expected(string what) => Next.Kind == TokenKind.End
        ? _text.Error($"The structure ends too early: {what} must follow {_text.Quote(_scanner.Last)}.", _scanner.Last)
        : _text.Error($"Expected {what} in place of {_text.Quote(Next)}.", Next);

    private Rational ValueOf(Token number)
    {
        string[] halves = number.Text.Split('e', 'E', 'd', 'D'), parts = halves[0].Split('.');
        string digits = string.Concat(parts);
        if (parts.Length > 2)
            throw _text.Error($"{_text.Quote(number)} is not a number.", number);
        bool fits = int.TryParse(
            halves.ElementAtOrDefault(1) ?? "0", NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int exponent);
        if (!fits || digits.Length > StructureLimits.Digits || Math.Abs((long)exponent) > StructureLimits.Digits)
            throw _text.PastLimit($"A number may have at most {StructureLimits.Digits} digits.", number);
        var whole = new Rational(BigInteger.Parse(digits, CultureInfo.InvariantCulture), 1);
        exponent += parts[0].Length - digits.Length;
        return exponent == 0 ? whole : whole * new Rational(10, 1).Pow(exponent);
    }
}
