using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>One side of a colour loop, such as JAMP(J,M) or JAMPH(2,J,M).</summary>
/// <param name="Name">The array.</param>
/// <param name="Helicity">Its first index with the comma, if it holds two helicities, or else nothing.</param>
/// <param name="Order">The variable of its split order, or nothing.</param>
internal sealed record Jamps(string Name, string Helicity, string Order)
{
    /// <summary>The array section of all colours.</summary>
    public string Section => $"{Name}({Helicity}:{(Order == "" ? "" : ",")}{Order})";
}

/// <summary>
/// MadGraph's double loop over colours, recognized statement by statement. It adds Σ conj(bra(I,N)) CF(J,I) ket(J,M) to a total,
/// for the pairs of split orders M and N that it chooses. From 3.6.2 on, J starts at I, in a packed triangle whose entries off
/// the diagonal are doubled. With the same JAMPs on both sides, that keeps the real part. Between two helicities of a gluon, each
/// entry multiplies both (I,J) and (J,I), which gives twice the sum.
/// </summary>
internal sealed partial class ColorLoop
{
    private readonly Routine _routine;
    private readonly Match _added;

    // The statements that go when a function sums over I and J, and the one that calls it.
    private readonly List<int> _inner = [];
    private readonly int _addition;

    private ColorLoop(Routine routine, int start)
    {
        _routine = routine;
        var cursor = new Cursor(routine, start, "the colour loop");
        Rows = cursor.Require(LoopOverI()).Groups["size"].Value;
        cursor.Require(Clearing());
        Match columns = cursor.Require(LoopOverJ());
        (Columns, IsPacked) = (columns.Groups["size"].Value, columns.Groups["packed"].Success);
        if (IsPacked)
            cursor.Require("CF_INDEX=CF_INDEX+1");
        IsBothWays = IsPacked && routine[cursor.At] == "DON=1,NAMPSO";
        Match? product = IsBothWays ? null : cursor.Require(Product());
        if (!IsBothWays)
            cursor.Require("ENDDO");
        First = IsPacked ? start - 1 : start;
        _inner.AddRange(Enumerable.Range(First, cursor.At - First));

        bool loopsOverN = cursor.Take("DON=1,NAMPSO");
        Choice = cursor.Take(Chosen()).Groups["index"].Value;
        _addition = cursor.At;
        _added = cursor.Require(IsBothWays ? AdditionBothWays() : Addition());
        cursor.Require([.. Enumerable.Repeat("ENDIF", Choice == "" ? 0 : 1), .. Enumerable.Repeat("ENDDO", loopsOverN ? 1 : 0)]);
        _inner.AddRange(Enumerable.Range(cursor.At, IsBothWays ? 2 : 1));
        cursor.Require(IsBothWays ? ["ENDDO", "ENDDO"] : ["ENDDO"]);
        End = cursor.At;

        product ??= _added;
        (Prefix, Bra, Ket) = (product.Groups["prefix"].Value, Side(_added, "bra"), Side(product, "ket"));
        cursor.At = First;
        cursor.Check(!IsPacked || (routine[First] == "CF_INDEX=0" && Rows == Columns));
        cursor.Check((product.Groups["entry"].Value == "CF_INDEX") == IsPacked);
        cursor.Check((Ket.Order, Bra.Order, loopsOverN) is ("", "", false) or ("M", "M", false) or ("M", "N", true));
        cursor.Check(Ket.Order == "" || routine[First - 1] == "DOM=1,NAMPSO");
        Orders = Ket.Order == "" ? 1 : routine.Parameter("NAMPSO");
        cursor.At = _addition;
        cursor.Check(HasPlainTotal());
        IsReal = routine.Declared(TotalName)?.Type switch
        {
            Routine.Real => true,
            Routine.Complex => _added.Groups["real"].Success,
            _ => throw new UnprovenException($"{TotalName} is not declared in double precision"),
        };
        cursor.Check(!IsPacked || IsBothWays || IsSquare);
        Require(Bra, Rows);
        Require(Ket, Columns);
    }

    /// <summary>The names of the numbers of JAMPs in the bra and in the ket.</summary>
    public string Rows { get; }

    /// <inheritdoc cref="Rows"/>
    public string Columns { get; }

    public Jamps Bra { get; }

    public Jamps Ket { get; }

    public bool IsPacked { get; }

    /// <summary>Whether each entry of the triangle multiplies both (I,J) and (J,I).</summary>
    public bool IsBothWays { get; }

    /// <summary>Whether only the real part is added up.</summary>
    public bool IsReal { get; }

    /// <summary>Whether it is the real part of a sum with the same JAMPs on both sides, but for their split orders.</summary>
    public bool IsSquare => IsReal && Bra.Name == Ket.Name && Bra.Helicity + Ket.Helicity == "";

    /// <summary>What the names CF and DENOM start with, in output made with --prefix.</summary>
    public string Prefix { get; }

    /// <summary>The number of split orders.</summary>
    public int Orders { get; }

    /// <summary>Whether it has terms between two different split orders.</summary>
    public bool MixesOrders => Orders > 1 && Bra.Order != Ket.Order;

    /// <summary>What it adds to, such as RES(SQSOINDEX(M,N)).</summary>
    public string Total => _added.Groups["total"].Value;

    /// <summary>The index by which it chooses pairs of split orders, or nothing if it takes all.</summary>
    public string Choice { get; }

    /// <summary>Whether each term is divided by DENOM.</summary>
    public bool Divides => _added.Groups["divisor"].Success;

    /// <summary>The place of its first statement. The loop over M is no part of it.</summary>
    public int First { get; }

    /// <summary>The place behind its last statement.</summary>
    public int End { get; }

    private string TotalName => Total.Split('(')[0];

    /// <summary>The loops of the one routine that has any. Nothing else there may see their variables.</summary>
    public static (Routine Routine, ColorLoop[] Loops) Find(SourceFile source)
    {
        Routine routine = source.RoutinesWith(text => text.StartsWith("ZTEMP=ZTEMP+", StringComparison.Ordinal)).ToArray() switch
        {
            [Routine only] => only,
            [] => throw new UnprovenException("it has no colour loop of a known shape"),
            _ => throw new UnprovenException("several of its routines have a colour loop"),
        };
        bool Starts(int at) => LoopOverI().IsMatch(routine[at]) && Clearing().IsMatch(routine[at + 1]);
        ColorLoop[] loops = [.. routine.All.Where(Starts).Select(at => new ColorLoop(routine, at))];
        if (loops.Length == 0)
            throw new UnprovenException("it has no colour loop of a known shape");
        if (loops.DistinctBy(loop => (loop.Rows, loop.Columns, loop.IsPacked, loop.Prefix)).Count() > 1)
            throw new UnprovenException("its colour loops read different matrices");

        bool InLoops(int at) => loops.Any(loop => loop.Holds(at));
        routine.RequireDeclared(Routine.Complex, "ZTEMP");
        routine.RequireUnderstood("ZTEMP", InLoops);
        if (loops[0].IsPacked)
        {
            routine.RequireDeclared(Routine.Integer, "CF_INDEX");
            routine.RequireUnderstood("CF_INDEX", InLoops);
        }
        routine.RequireOnlyCounts("I");
        routine.RequireOnlyCounts("J");
        foreach (string intrinsic in (string[])["DCONJG", "DBLE", "REAL"])
            routine.RequireIntrinsic(intrinsic);
        routine.RequireRoomToDeclare();
        return (routine, loops);
    }

    public bool Holds(int at) => at >= First && at < End;

    /// <summary>Keeps the loops over split orders, and lets a function sum over I and J.</summary>
    /// <param name="sum">The call, times whatever the entries of CF are multiplied by.</param>
    public void CallInstead(string sum)
    {
        _inner.ForEach(at => _routine.Remove(at));
        string term = _added.Groups["real"].Success && !IsSquare ? $"DBLE({sum})" : sum;
        _routine.Replace(_addition, $"{Total} = {Total} + {(IsBothWays ? "2*" : "")}{term}{_added.Groups["divisor"]}");
    }

    private static Jamps Side(Match match, string side) =>
        new(match.Groups[side].Value, match.Groups[$"{side}Helicity"].Value, match.Groups[$"{side}Order"].Value);

    private void Require(Jamps side, string size) => _routine.RequireDeclared(
        Routine.Complex, $"{side.Name}({(side.Helicity == "" ? "" : "2,")}{size}{(side.Order == "" ? "" : ",NAMPSO")})");

    /// <summary>Whether the total is the same variable for all colours, and none that the loop reads.</summary>
    private bool HasPlainTotal()
    {
        string subscripts = SplitOrders.Index().Replace(Total[TotalName.Length..], "0");
        var total = new Statement($"{TotalName}{subscripts}=0", "");
        string[] read = ["I", "J", "ZTEMP", "CF_INDEX", $"{Prefix}CF", $"{Prefix}DENOM", Bra.Name, Ket.Name];
        return total.Target == TotalName && !Call().IsMatch(subscripts) && read.All(name => total.Mentions(name) == 0);
    }

    [GeneratedRegex("^DOI=1,(?<size>NCOLOR1?)$")]
    private static partial Regex LoopOverI();

    [GeneratedRegex("^DOJ=(1|(?<packed>I)),(?<size>NCOLOR2?)$")]
    private static partial Regex LoopOverJ();

    [GeneratedRegex(@"^ZTEMP=\(0\.?D0,0\.?D0\)$")]
    private static partial Regex Clearing();

    [GeneratedRegex("""
        ^ZTEMP=ZTEMP\+ (?<prefix>\w*)CF\((?<entry>J,I|CF_INDEX)\)
        \* (?<ket>JAMP\w?)\((?<ketHelicity>[12],)? J (,(?<ketOrder>M))?\)$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Product();

    [GeneratedRegex(@"^IF\(\w*CHOSEN_SO_CONFIGS\((?<index>\w*SQSOINDEX\w*\(M,N\))\)\)THEN$")]
    private static partial Regex Chosen();

    [GeneratedRegex("""
        ^(?<total>[^=]+) = \k<total> \+ (?<real>(?:REAL|DBLE)\()?
        ZTEMP\*DCONJG\( (?<bra>JAMP\w?)\((?<braHelicity>[12],)? I (,(?<braOrder>[MN]))?\) \) (?(real)\)) (?<divisor>/\w*DENOM)?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Addition();

    [GeneratedRegex("""
        ^(?<total>[^=]+) = \k<total> \+ CF\((?<entry>CF_INDEX)\) \* \(
        (?<ket>JAMPH)\((?<ketHelicity>2,)J,(?<ketOrder>M)\) \* DCONJG\((?<bra>JAMPH)\((?<braHelicity>1,)I,(?<braOrder>N)\)\)
        \+ JAMPH\(2,I,M\) \* DCONJG\(JAMPH\(1,J,N\)\) \)$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex AdditionBothWays();

    [GeneratedRegex(@"\w\(")]
    private static partial Regex Call();
}
