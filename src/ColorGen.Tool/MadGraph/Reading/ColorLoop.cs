using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>
/// MadGraph's double loop over colours, recognized statement by statement. It adds the real part of
/// Σ conj(JAMP(I,N)) CF(J,I) JAMP(J,M) to a total, for the pairs of split orders M and N that it chooses. From 3.6.2 on, J
/// starts at I, in a packed triangle with doubled entries. That changes the term of one pair, but not the sum of (M,N) and (N,M),
/// and SQSOINDEX gives those two the same index.
/// </summary>
internal sealed partial class ColorLoop
{
    private readonly FixedFormFile _file;
    private readonly int _first, _tail, _addition, _end, _declaration;
    private readonly Match _added;

    private ColorLoop(FixedFormFile file, int first)
    {
        (_file, _first) = (file, first);
        int at = first + 2;
        IsPacked = Take(ref at, "DOJ=I,NCOLOR");
        Require(ref at, IsPacked ? "CF_INDEX=CF_INDEX+1" : "DOJ=1,NCOLOR");
        Match product = Product().Match(file[at]);
        Check(product.Success && (product.Groups["entry"].Value == "CF_INDEX") == IsPacked, at++);
        Require(ref at, "ENDDO");
        Prefix = product.Groups["prefix"].Value;
        bool hasOrders = product.Groups["order"].Success;

        _tail = at;
        if (hasOrders)
            Require(ref at, "DON=1,NAMPSO");
        bool chooses = hasOrders && Choice().IsMatch(file[at]);
        _addition = at += chooses ? 1 : 0;
        _added = Addition().Match(file[at]);
        Check(_added.Success && _added.Groups["order"].Success == hasOrders, at++);
        if (chooses)
            Require(ref at, "ENDIF");
        if (hasOrders)
            Require(ref at, "ENDDO");
        _end = at;
        Require(ref at, "ENDDO");

        Check(!IsPacked || file[first - 1] == "CF_INDEX=0", first);
        Check(!hasOrders || file[first - (IsPacked ? 2 : 1)] == "DOM=1,NAMPSO", first);
        Orders = hasOrders ? file.Parameter("NAMPSO") ?? throw new UnprovenException("NAMPSO is not set") : 1;
        _declaration = file.ComplexDeclaration(hasOrders ? "JAMP(NCOLOR,NAMPSO)" : "JAMP(NCOLOR)", first);
    }

    public bool IsPacked { get; }

    /// <summary>What the names CF and DENOM start with, in output made with --prefix.</summary>
    public string Prefix { get; }

    /// <summary>The number of split orders.</summary>
    public int Orders { get; }

    public static ColorLoop Find(FixedFormFile file)
    {
        int[] starts = [.. Enumerable.Range(0, file.Statements.Count)
            .Where(k => file[k] == "DOI=1,NCOLOR" && file[k + 1] is "ZTEMP=(0.D0,0.D0)" or "ZTEMP=(0D0,0D0)")];
        return starts switch
        {
            [int first] => new ColorLoop(file, first),
            [] => throw new UnprovenException("it has no colour loop of a known shape"),
            _ => throw new UnprovenException("it has several colour loops"),
        };
    }

    public bool Holds(int statement) => statement >= _first && statement <= _end;

    /// <summary>Keeps the loops over split orders, and lets a function sum over I and J.</summary>
    /// <param name="function">Takes JAMP, and M and N if there are several orders.</param>
    public void CallInstead(string function)
    {
        // The helicity recycler takes any CALL for that of a wave function, so this is no subroutine.
        _file.InsertBefore(_declaration, $"REAL*8 {function}");
        _file.Remove(_first, _tail - _first);
        _file.Remove(_end);
        string total = _added.Groups["total"].Value, arguments = Orders == 1 ? "JAMP" : "JAMP,M,N";
        string scale = (IsPacked ? $"*{Prefix}DENOM" : "") + _added.Groups["divisor"].Value;
        _file.Replace(_addition, $"{total} = {total} + {function}({arguments}){scale}");
    }

    private bool Take(ref int at, string text)
    {
        bool matches = _file[at] == text;
        at += matches ? 1 : 0;
        return matches;
    }

    private void Require(ref int at, string text) => Check(Take(ref at, text), at);

    private void Check(bool holds, int statement)
    {
        if (!holds)
            throw new UnprovenException($"the colour loop has an unknown shape at line {_file.Line(statement)}");
    }

    [GeneratedRegex(@"^ZTEMP=ZTEMP\+(?<prefix>\w*)CF\((?<entry>J,I|CF_INDEX)\)\*JAMP\(J(?<order>,M)?\)$")]
    private static partial Regex Product();

    [GeneratedRegex(@"^IF\(\w*CHOSEN_SO_CONFIGS\(\w*SQSOINDEX\d*\(M,N\)\)\)THEN$")]
    private static partial Regex Choice();

    // All three kinds of total are real.
    [GeneratedRegex("""
        ^(?<total> \w*MATRIX\d* | TS\(K\) | RES\(\w*SQSOINDEX\d*\(M,N\)\) ) = \k<total> \+
        (?<real>(?:REAL|DBLE)\()? ZTEMP\*DCONJG\(JAMP\(I(?<order>,N)?\)\) (?(real)\)) (?<divisor>/\w*DENOM)?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Addition();
}
