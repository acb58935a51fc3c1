using System.Text.RegularExpressions;
using ColorGen.Core.Algebra;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>
/// A file b_sf_NNN.f of MadFKS, which computes one colour-linked Born. Its inner routine takes the diagram amplitudes that the
/// Born has saved for one helicity. From them it makes JAMP1, which are the Born's JAMPs, and JAMP2, which have a gluon exchanged
/// between two legs, and it sums conj(JAMP1) CF JAMP2. Its outer routine adds that up over the helicities that contribute.
/// A rewrite goes past the inner routine, so each statement there must be known.
/// </summary>
internal sealed partial class ColorLink
{
    private const string Saved = "COLORGEN_AMPS", Terms = "COLORGEN_TERMS", M = "COLORGEN_M", N = "COLORGEN_N";

    private readonly ColorData _data;
    private readonly Rational _scale;
    private readonly IReadOnlyList<LinearForm> _linked;
    private readonly Routine _outer;
    private readonly int _first, _end, _savedHelicities;
    private readonly string _index;

    public ColorLink(SourceFile source)
    {
        (Routine inner, ColorLoop[] loops) = ColorLoop.Find(source);
        if (loops is not [{ IsPacked: false, IsReal: true, Choice: "" } loop]
            || loop.Bra.Section != "JAMP1(:,N)" || loop.Ket.Section != "JAMP2(:,M)"
            || Total().Match(loop.Total) is not { Success: true } total || inner.Arguments is not ["HELL", "ANS"])
        {
            throw new UnprovenException("its colour loop is not that of a colour link");
        }
        (_data, _index, Orders) = (new ColorData(inner, loops), total.Groups["index"].Value, loop.Orders);
        _scale = new Rational(1, loop.Divides ? _data.Denominator : 1);
        var lines = new JampLines(inner, "JAMP1", "JAMP2");
        RequireNothingElse(inner, lines, loop);

        // An NLO folder is compiled with -fno-automatic, and MadGraph counts on that to clear these arrays.
        (Jamps, _linked) = (lines.Jamps("JAMP1", startsAtZero: true), lines.Jamps("JAMP2", startsAtZero: true));
        (Amplitudes, _savedHelicities) = (lines.Amplitudes, inner.Parameter("MAX_BHEL"));

        Match named = Spectators().Match(source.Code.CommentAfter(0));
        NamedLegs = [.. named.Groups["leg"].Captures.Select(leg => leg.Value[0] - '0')];

        string call = $"CALL{inner.Name}(IHEL,T)";
        _outer = source.RoutinesWith(text => text == call).FirstOrDefault()
            ?? throw new UnprovenException($"no loop over helicities calls {inner.Name}");
        _first = _outer.All.First(at => _outer.Statements[at].Text == call) - 2;
        _end = ReadHelicityLoop(call);
        Helicities = _outer.Parameter("NCOMB");
        if (Helicities > _savedHelicities || _outer.Parameter("NSQAMPSO") != inner.Parameter("NSQAMPSO"))
            throw new UnprovenException("the sizes in its routines differ");
    }

    /// <summary>The number of JAMPs in one split order.</summary>
    public int Size => _data.Rows;

    public int Orders { get; }

    public int Amplitudes { get; }

    public int Helicities { get; }

    /// <summary>The two legs that the file's first comment names, if it does. Nothing is proved of them.</summary>
    public IReadOnlyList<int> NamedLegs { get; }

    /// <summary>JAMP1, one split order after another.</summary>
    public IReadOnlyList<LinearForm> Jamps { get; }

    /// <summary>What the conjugate of one of JAMP1 is multiplied by: Σ CF(J,row) JAMP2(J,order).</summary>
    public LinearForm Dual(int row, int order) =>
        LinearForm.Sum(_linked.Skip(order * _data.Columns), _data.Row(row).Select(entry => _scale * entry));

    /// <summary>Puts a call in the place of the loop over helicities.</summary>
    /// <param name="subroutine">Takes the saved amplitudes, the good helicities and two legs, and gives the terms.</param>
    /// <param name="legs">Those legs.</param>
    /// <param name="isHalved">Whether the link is half of what the subroutine gives.</param>
    public void CallInstead(string subroutine, (int First, int Second) legs, bool isHalved)
    {
        _outer.Declare(
            $"COMPLEX*16 {Saved}({Amplitudes},{_savedHelicities})",
            $"COMMON/TO_SAVEAMP/{Saved}",
            $"REAL*8 {Terms}({Orders},{Orders})",
            $"INTEGER {M}, {N}, {_index}");
        string total = $"ANS({_index}({M},{N}))";
        string[] lines =
        [
            $"CALL {subroutine}({Saved}, GOODHEL(1,NFKSPROCESS), {legs.First}, {legs.Second}, {Terms})",
            $"DO {M} = 1, {Orders}",
            $"  DO {N} = 1, {Orders}",
            $"    {total} = {total} + {Terms}({M},{N}){(isHalved ? "/2" : "")}",
            "  ENDDO",
            "ENDDO",
        ];
        Array.ForEach(lines, line => _outer.InsertBefore(_first, line));
        _outer.Remove(_first, _end - _first);
    }

    /// <summary>Requires that the inner routine loads the amplitudes, makes the JAMPs, sums them, and does no more.</summary>
    private static void RequireNothingElse(Routine inner, JampLines lines, ColorLoop loop)
    {
        var cursor = new Cursor(inner, inner.All.First(at => at > 0 && !inner.Statements[at].IsSpecification), inner.Name);
        bool isGuarded = cursor.Take("IF(.NOT.CALCULATEDBORN)THEN");
        if (isGuarded)
        {
            cursor.Take(Complaint());
            cursor.Require(Stop());
            cursor.Check(cursor.Take("ELSEIF(CALCULATEDBORN)THEN") || cursor.Take("ELSE"));
        }
        cursor.Require("DOI=1,NGRAPHS", "AMP(I)=SAVEAMP(I,HELL)", "ENDDO");
        if (isGuarded)
            cursor.Require("ENDIF");
        cursor.Check(cursor.At == lines.First);
        cursor.At = lines.End;
        cursor.Require("DOI=1,NSQAMPSO", "ANS(I)=0D0", "ENDDO", "DOM=1,NAMPSO");
        cursor.Check(cursor.At == loop.First);
        cursor.At = loop.End;
        cursor.Require("ENDDO");
        cursor.Take("RETURN");
        cursor.Check(cursor.At == inner.Statements.Count - 1);

        inner.RequireDeclared(Routine.Real, "ANS(NSQAMPSO)");
        inner.RequireDeclared(Routine.Complex, "SAVEAMP(NGRAPHS,MAX_BHEL)");
        inner.RequireUnderstood("SAVEAMP", at => inner[at] is "COMMON/TO_SAVEAMP/SAVEAMP" or "AMP(I)=SAVEAMP(I,HELL)");
        if (inner.Statements.Where(use => use.Text.Contains("/TO_SAVEAMP/")).ToArray() is not [{ Body: "/TO_SAVEAMP/SAVEAMP" }])
            throw new UnprovenException("SAVEAMP is not the common block TO_SAVEAMP");
        foreach (string local in (string[])["AMP", "JAMP1", "JAMP2", "M", "N"])
            inner.RequireUnderstood(local, at => !inner.Statements[at].IsSpecification);
    }

    /// <summary>Gives the place behind the outer routine's loop.</summary>
    private int ReadHelicityLoop(string call)
    {
        var cursor = new Cursor(_outer, Math.Max(_first, 0), "the loop over helicities");
        cursor.Require("DOIHEL=1,NCOMB", "IF(GOODHEL(IHEL,NFKSPROCESS))THEN", call);
        cursor.Require("DOI=1,NSQAMPSO", "ANS(I)=ANS(I)+T(I)", "ENDDO", "ENDIF", "ENDDO");
        _outer.RequireDeclared(Routine.Real, "ANS(0:NSQAMPSO)");
        _outer.RequireDeclared(Routine.Real, "T(NSQAMPSO)");
        if (_outer.Declared("GOODHEL") is not { Type: "LOGICAL" } good || good.Shape.Split(',') is not ["(NCOMB", _])
            throw new UnprovenException("GOODHEL is not declared as LOGICAL for each helicity");
        _outer.RequireUnderstood("T", at => at >= _first && at < cursor.At);
        _outer.RequireOnlyCounts("I");
        _outer.RequireOnlyCounts("IHEL");
        if (_outer.Statements.FirstOrDefault(use => use.Text.Contains("/TO_SAVEAMP/") || use.Mentions(_index) > 0) is { } clash)
            throw new UnprovenException($"{clash.Place} has a name that the rewrite needs");
        _outer.RequireRoomToDeclare();
        return cursor.At;
    }

    [GeneratedRegex(@"^ANS\((?<index>SQSOINDEX\w*)\(M,N\)\)$")]
    private static partial Regex Total();

    [GeneratedRegex(@"^WRITE\(\*,\*\)'")]
    private static partial Regex Complaint();

    [GeneratedRegex("spectators:(?<leg>[1-9]){2}")]
    private static partial Regex Spectators();

    [GeneratedRegex("^STOP[0-9]*$")]
    private static partial Regex Stop();
}
