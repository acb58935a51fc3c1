using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph.MadLoop;

/// <summary>
/// The loops of one routine over the table of colour factors. Each must have, statement for statement, a shape that MadLoop
/// writes, and nothing else may use the table or the loop's temporaries. What takes a loop's place depends only on the variables
/// that the loop read, and leaves the loop's counters as it did. So nothing need be known of the rest of MadLoop.
/// </summary>
internal sealed class TableLoops(Routine routine, string prefix)
{
    private const string Quad = "COMPLEX*32", QuadReal = "REAL*16";

    private readonly HashSet<int> _understood = [];
    private readonly List<string> _temporaries = [];
    private readonly List<Action<string, (int Loop, int Born)[]>> _edits = [];

    public Routine Routine => routine;

    /// <summary>Takes in the loop of CREATE_LOOP_COEFS, which multiplies one row with the conjugate Born amplitudes.</summary>
    public TableLoops WithRow(bool isQuad)
    {
        string complex = isQuad ? Quad : Routine.Complex, order = $"CONST({prefix}ML5SOINDEX_FOR_BORN_AMP(I))";
        Require(
            isQuad ? "PARAMETER(ZERO=0.0E0_16,ONE=1.0E0_16)" : "PARAMETER(ZERO=0.0D0,ONE=1.0D0)", "PARAMETER(IMAG1=(ZERO,ONE))");
        Declared((complex, "AMP(NBORNAMPS)"), (complex, "CONST(NAMPSO)"), (complex, "CFTOT"), (Routine.Integer, "COLOR_ID"));
        (int first, int count) = Find(
            "DOI=1,NBORNAMPS",
            $"CFTOT=CMPLX(CF_N(COLOR_ID,I)/(ONE*ABS(CF_D(COLOR_ID,I))),ZERO,KIND={(isQuad ? 16 : 8)})",
            "IF(CF_D(COLOR_ID,I).LT.0)CFTOT=CFTOT*IMAG1",
            $"{order}={order}+CFTOT*CONJG(AMP(I))",
            "ENDDO");
        routine.RequireOnlyCounts("I");
        _temporaries.Add("CFTOT");
        _edits.Add((name, _) =>
        {
            routine.InsertBefore(first, $"CALL {name}_ROW_{Precision(isQuad)}(COLOR_ID, AMP, CF_N, CF_D, CONST)");
            routine.Remove(first, count);
        });
        return this;
    }

    /// <summary>Takes in the loop of SLOOPMATRIX over all pairs of a counterterm and a Born diagram.</summary>
    public TableLoops WithCounterterms()
    {
        Require("PARAMETER(IMAG1=(0D0,1D0))");
        return Counterterms(
            isQuad: false, "", "ANS", "2.0D0*HEL_MULT*DCONJG(AMP(J))", "DCMPLX(CF_N(I,J)/DBLE(ABS(CF_D(I,J))),0.0D0)",
            "DBLE(CFTOT*AMPL(K,I)*CTEMP)");
    }

    /// <summary>Takes in the same loop of MP_COMPUTE_LOOP_COEFS, which has it once in each precision.</summary>
    public TableLoops WithCountertermsTwice()
    {
        Require("PARAMETER(IMAG1=(0E0_16,1E0_16))", "PARAMETER(DP_IMAG1=(0D0,1D0))");
        Counterterms(
            isQuad: true, "", "ANS", "HEL_MULT*2.0E0_16*CONJG(AMP(J))",
            "CMPLX(CF_N(I,J)/REAL(ABS(CF_D(I,J)),KIND=16),0.0E0_16,KIND=16)", "REAL(CFTOT*AMPL(K,I)*CTEMP,KIND=16)");
        return Counterterms(
            isQuad: false, "DP_", "ANSDP", "HEL_MULT*2.0D0*DCONJG(DP_AMP(J))",
            "CMPLX(CF_N(I,J)/REAL(ABS(CF_D(I,J)),KIND=8),0.0D0,KIND=8)", "REAL(DP_CFTOT*DP_AMPL(K,I)*DP_CTEMP,KIND=8)");
    }

    /// <summary>
    /// Requires that the loops are all that uses their temporaries, and the table but for the statements that read it in.
    /// </summary>
    public void RequireNoOtherUse(int rows, int columns)
    {
        bool rowsHaveTwoNames = routine.Statements.Any(statement => statement.Text == "PARAMETER(NCOLORROWS=NLOOPAMPS)");
        if (routine.Parameter(rowsHaveTwoNames ? "NLOOPAMPS" : "NCOLORROWS") != rows || routine.Parameter("NBORNAMPS") != columns)
            throw new UnprovenException($"the sizes in {routine.Name} differ from the table's");
        foreach (string table in (string[])["CF_N", "CF_D"])
        {
            routine.RequireDeclared(Routine.Integer, $"{table}(NCOLORROWS,NBORNAMPS)");
            routine.RequireUnderstood(table, at => _understood.Contains(at) || routine[at] == $"COMMON/{prefix}CF/CF_D,CF_N"
                || routine[at] is "READ(1,*,END=105)(CF_N(I,J),J=1,NBORNAMPS)" or "READ(1,*,END=107)(CF_D(I,J),J=1,NBORNAMPS)");
        }
        foreach (string temporary in _temporaries)
            routine.RequireUnderstood(temporary, _understood.Contains);
        foreach (string function in (string[])["ABS", "CMPLX", "CONJG", "DBLE", "DCMPLX", "DCONJG"])
            routine.RequireIntrinsic(function);
    }

    /// <param name="name">That of the <see cref="LoopModule"/>.</param>
    /// <param name="pairs">The split orders that meet. Those of the last counterterm and Born diagram come last.</param>
    public void Edit(string name, (int Loop, int Born)[] pairs) => _edits.ForEach(edit => edit(name.ToUpperInvariant(), pairs));

    private static string Precision(bool isQuad) => isQuad ? "QP" : "DP";

    /// <param name="isQuad">The precision.</param>
    /// <param name="dp">What the names of its variables start with.</param>
    /// <param name="sum">The array that it adds to.</param>
    /// <param name="born">How it spells twice the conjugate Born amplitude.</param>
    /// <param name="entry">How it spells the size of an entry.</param>
    /// <param name="product">How it spells the real part of a term.</param>
    private TableLoops Counterterms(bool isQuad, string dp, string sum, string born, string entry, string product)
    {
        (string complex, string real) = isQuad ? (Quad, QuadReal) : (Routine.Complex, Routine.Real);
        Declared((complex, $"{dp}AMP(NBORNAMPS)"), (complex, $"{dp}AMPL(3,NCTAMPS)"), (complex, $"{dp}CFTOT"));
        Declared((complex, $"{dp}CTEMP"), (real, $"{dp}TEMP2"), (Routine.Integer, "HEL_MULT"));
        string[] filter = ["IF (.NOT.FILTER_SO.OR.SQSO_TARGET.EQ.ITEMP) THEN", "DO K=1,3"];
        string[] addition = [$"{sum}(K,ITEMP)={sum}(K,ITEMP)+{dp}TEMP2", $"{sum}(K,0)={sum}(K,0)+{dp}TEMP2", "ENDDO", "ENDIF"];
        (int first, int count) = Find(
        [
            "DOJ=1,NBORNAMPS", $"{dp}CTEMP={born}", "DOI=1,NCTAMPS", $"{dp}CFTOT={entry}",
            $"IF(CF_D(I,J).LT.0){dp}CFTOT={dp}CFTOT*{dp}IMAG1",
            $"ITEMP={prefix}ML5SQSOINDEX({prefix}ML5SOINDEX_FOR_LOOP_AMP(I),{prefix}ML5SOINDEX_FOR_BORN_AMP(J))",
            .. filter.Select(line => line.Replace(" ", "")), $"{dp}TEMP2={product}", .. addition, "ENDDO", "ENDDO",
        ]);
        _temporaries.AddRange($"{dp}CFTOT", $"{dp}CTEMP", $"{dp}TEMP2");
        _edits.Add((name, pairs) =>
        {
            IEnumerable<string> code = pairs.SelectMany(pair => (string[])
            [
                $"ITEMP = {prefix}ML5SQSOINDEX({pair.Loop},{pair.Born})",
                .. filter,
                $"CALL {name}_COUNTERTERMS_{Precision(isQuad)}(K, {pair.Loop}, {pair.Born}, "
                    + $"{dp}AMPL, {dp}AMP, CF_N, CF_D, {dp}TEMP2)",
                $"{dp}TEMP2 = 2*HEL_MULT*{dp}TEMP2",
                .. addition,
            ]);
            foreach (string statement in code.Concat(["I = NCTAMPS+1", "J = NBORNAMPS+1"]))
                routine.InsertBefore(first, statement);
            routine.Remove(first, count);
        });
        return this;
    }

    private (int First, int Count) Find(params string[] loop)
    {
        int[] starts = [.. routine.All.Where(at => routine[at] == loop[0] && routine[at + 1] == loop[1])];
        if (starts is not [int first])
            throw new UnprovenException($"{routine.Name} has no loop over the colour factors of a known shape");
        new Cursor(routine, first, "the loop over the colour factors").Require(loop);
        _understood.UnionWith(Enumerable.Range(first, loop.Length));
        return (first, loop.Length);
    }

    private void Require(params string[] statements)
    {
        foreach (string text in statements.Where(text => routine.Statements.All(statement => statement.Text != text)))
            throw new UnprovenException($"{routine.Name} lacks the statement {text}");
    }

    private void Declared(params (string Type, string Variable)[] variables)
    {
        foreach ((string type, string variable) in variables)
            routine.RequireDeclared(type, variable);
    }
}
