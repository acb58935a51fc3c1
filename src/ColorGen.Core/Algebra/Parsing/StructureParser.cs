using System.Globalization;
using System.Numerics;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Algebra.Parsing;

/// <summary>Turns text such as <c>1/2 f(1,2,x) (f(x,3,4) + I d(x,3,4))</c> into a <see cref="Structure"/>.</summary>
public sealed class StructureParser
{
    private readonly TypedText _text;
    private readonly StructureScanner _scanner;
    private readonly TermArithmetic _arithmetic;

    private StructureParser(TypedText text) => (_text, _scanner, _arithmetic) = (text, new(text), new(text));

    /// <param name="text">The structure; the empty string means 1.</param>
    /// <param name="process">The process whose legs it joins.</param>
    /// <param name="place">The argument and element that hold the text.</param>
    /// <exception cref="RequestException">The text is no colour structure of the process, or is past a limit.</exception>
    public static Structure Parse(string text, Process process, Place place)
    {
        var typed = new TypedText(text, place, ProblemKind.BadStructure);
        if (text.Length > StructureLimits.Length)
            throw typed.PastLimit($"The structure has {text.Length} characters; the limit is {StructureLimits.Length}.");
        return new([.. new StructureParser(typed).ReadAll().Select(term => new IndexBinder(typed, process).Bind(term))]);
    }

    private Token Next => _scanner.Next;

    private Extent Since(Token first) => new(first.Extent.Start, _scanner.Last.Extent.End);

    private List<TypedTerm> ReadAll()
    {
        List<TypedTerm> terms = Next.Kind == TokenKind.End ? [TypedTerm.One] : ReadSum(depth: 0);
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
            List<TypedTerm> factor = ReadPower(depth);
            if (divide && IsNc(Next) && Next.Extent.Start == _scanner.Last.Extent.End)
            {
                _scanner.Take();
                throw _text.Error($"Dividing by {_text.Quote(Since(first))} is ambiguous. Write 1/(2 Nc) or Nc/2.", Since(first));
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
        return
        [
            token.Text switch
            {
                _ when token.Kind == TokenKind.Number => new(ValueOf(token), []),
                _ when IsNc(token) => TypedTerm.One with { PowerOfN = 1 },
                "I" or "i" => TypedTerm.One with { Imaginary = true },
                "T" => ReadTensor(Symbol.QuarkLine, token),
                "Tr" or "tr" => ReadTensor(Symbol.Trace, token),
                "f" => ReadTensor(Symbol.StructureConstant, token),
                "F" => ReadTensor(Symbol.Adjoint, token),
                "d" => ReadTensor(Symbol.Symmetric, token),
                _ => throw _text.Error(
                    $"{_text.Quote(token.Extent)} is not known. A structure holds T, Tr, f, F, d, numbers, I and Nc; "
                    + "anything else, such as nf, belongs in the subamplitude.", token.Extent),
            },
        ];
    }

    private TypedTerm ReadTensor(Symbol symbol, Token name)
    {
        string bracket = _scanner.TryOpen() ?? throw _scanner.Expected("'(' and indices");
        if (symbol == Symbol.Trace && _scanner.TryTake(bracket))
            return TypedTerm.One with { PowerOfN = 1 };

        List<Token> indices = [ReadIndex()];
        while (_scanner.TryTake(","))
            indices.Add(ReadIndex());
        if (!_scanner.TryTake(bracket))
            throw _scanner.Expected($"',' or '{bracket}'");

        if (indices.Count > TermArithmetic.MaxIndices)
            throw TermArithmetic.TooManyIndices(_text, Since(name));
        if (symbol == Symbol.QuarkLine && indices.Count < 2)
            throw _text.Error("T takes any gluons, then a quark and an antiquark, as in T(3,2,1).", Since(name));
        if (symbol is not (Symbol.QuarkLine or Symbol.Trace) && indices.Count != 3)
            throw _text.Error($"{name.Text} takes three indices, not {indices.Count}.", Since(name));
        return new(Rational.One, [new(symbol, indices, Since(name))]);
    }

    /// <summary>A leg's number or a name. MadGraph's summed indices, −1, −2, …, are names too.</summary>
    private Token ReadIndex()
    {
        Token first = Next;
        bool negative = _scanner.TryTake("-");
        bool isNumber = Next.Kind == TokenKind.Number && !Next.Text.Contains(".");
        if (!isNumber && (negative || Next.Kind != TokenKind.Name))
            throw _scanner.Expected("a leg's number or an index name");
        Token index = _scanner.Take();
        return negative ? new(TokenKind.Name, "-" + index.Text, Since(first)) : index;
    }

    private static bool IsNc(Token token) => token.Text is "Nc" or "NC" or "nc" or "N_c" or "N";

    private Rational ValueOf(Token number)
    {
        string[] parts = number.Text.Split('.');
        string digits = string.Concat(parts);
        if (parts.Length > 2)
            throw _text.Error($"{_text.Quote(number.Extent)} is not a number.", number.Extent);
        if (digits.Length > StructureLimits.Digits)
            throw _text.PastLimit($"A number may have at most {StructureLimits.Digits} digits.", number.Extent);
        return new(BigInteger.Parse(digits, CultureInfo.InvariantCulture), BigInteger.Pow(10, digits.Length - parts[0].Length));
    }
}
