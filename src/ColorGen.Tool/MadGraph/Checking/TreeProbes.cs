using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph.Checking;

/// <summary>The probes of standalone and madevent output.</summary>
internal static partial class TreeProbes
{
    private const string Recycler = "bin/internal/hel_recycle.py";

    // Runs the folder's own recycler as a run does, but keeps every helicity.
    private const string Recycling = """
        import sys
        sys.path.insert(0, "bin")
        from internal.hel_recycle import HelicityRecycler
        count, matrix, template, output = sys.argv[1:]
        recycler = HelicityRecycler([str(k + 1) for k in range(int(count))], [], [])
        recycler.hel_filt = recycler.amp_splt = True
        recycler.amp_filt = False
        recycler.set_input(matrix)
        recycler.set_template(template)
        recycler.set_output(output)
        recycler.generate_output_file()
        """;

    public static IEnumerable<Probe> Of(ProcessFolder folder, string path)
    {
        var file = new FixedFormFile(folder.Read(path));
        if (!file.Statements.Any(statement => statement.Text.Contains("genps.inc", StringComparison.OrdinalIgnoreCase)))
            return [Standalone(file, path)];
        string[] helicities = [.. Probe.Find(file, Helicity()).Select(row => row.Groups["values"].Value)];
        Probe each = MadEvent(file, path, helicities) with { PrepareAsync = workshop => Extract(workshop, path) };
        if (!path.EndsWith("_orig.f", StringComparison.Ordinal))
            return [each];

        string recycled = path[..^"_orig.f".Length] + "_optim.f", template = Products.Ingredients(recycled).Template;
        return [each, MadEvent(new FixedFormFile(folder.Read(template)), recycled, helicities) with
        {
            PrepareAsync = async workshop =>
            {
                File.Delete(folder[recycled]);
                await workshop.RunAsync(
                    Recycler, "", "python3", "-c", Recycling, $"{helicities.Length}", path, template, recycled);
                await Extract(workshop, recycled);
            },
        }];
    }

    private static Probe Standalone(FixedFormFile file, string path)
    {
        string prefix = Probe.Find(file, Summed()).FirstOrDefault()?.Groups["prefix"].Value ?? throw Probe.Unknown(path);
        bool hasOrders = file.Statements.Any(statement => statement.Text == $"SUBROUTINE{prefix}SMATRIX_SPLITORDERS(P,ANS)");
        string orders = !hasOrders ? "0"
            : Probe.Find(file, Orders()).FirstOrDefault()?.Groups[1].Value ?? throw Probe.Unknown(path);
        return new(path, "matrix.o", $"""
            CALL {prefix}SMATRIX{(hasOrders ? "_SPLITORDERS" : "")}(CG_P(0,1,CG_K), CG_ANS{(hasOrders ? "" : "(0)")})
            DO CG_I = 0, {orders}
            CALL COLORGEN_VALUE(1, CG_ANS(CG_I))
            ENDDO
            """)
        {
            Declarations = $"REAL*8 CG_ANS(0:{orders})",
        };
    }

    /// <summary>
    /// Calls the routine that holds the colour sum: a function of one helicity, or a subroutine for all of them. Its arguments
    /// differ between versions, but keep their names.
    /// </summary>
    private static Probe MadEvent(FixedFormFile file, string path, string[] helicities)
    {
        Match header = Probe.Find(file, Matrix()).FirstOrDefault() ?? throw Probe.Unknown(path);
        bool isFunction = header.Groups["function"].Success;
        IEnumerable<string> arguments = header.Groups["arguments"].Value.Split(',').Select(name => name switch
        {
            "P" => "CG_P(0,1,CG_K)",
            "NHEL" => "CG_NHEL(1,CG_I)",
            "IHEL" => "CG_I",
            "IVEC" => "1",
            "IC" or "TS" or "AMP2" or "JAMP2" => $"CG_{name}",
            _ => throw Probe.Unknown(path),
        });
        string name = header.Groups["name"].Value, call = $"{name}({string.Join(", ", arguments)})";
        return new(path, "check_matrix.o", $"""
            {(isFunction ? "" : $"CALL {call}")}
            DO CG_I = 1, {helicities.Length}
            {(isFunction ? $"CG_TS(CG_I) = {call}" : "")}
            CALL COLORGEN_VALUE(1, CG_TS(CG_I))
            ENDDO
            """)
        {
            Points = 8,
            Declarations = $"""
                INCLUDE 'maxamps.inc'
                INTEGER CG_IC(NEXTERNAL), CG_NHEL(NEXTERNAL,{helicities.Length})
                REAL*8 CG_TS({helicities.Length}), CG_AMP2(MAXAMPS), CG_JAMP2(0:MAXFLOW)
                {(isFunction ? $"REAL*8 {name}" : "")}
                """,
            SetUp = "CG_IC = 1\nCG_AMP2 = 0\nCG_JAMP2 = 0\n"
                + string.Join('\n', helicities.Select((row, k) => $"CG_NHEL(:,{k + 1}) = (/{row}/)")),
        };
    }

    /// <summary>
    /// Leaves out a file's first routine, which picks channels and helicities and needs all of madevent around it.
    /// </summary>
    private static Task Extract(Workshop workshop, string from)
    {
        var file = new FixedFormFile(workshop.Folder.Read(from));
        file.Remove(0, file.Statements.TakeWhile(statement => !Matrix().IsMatch(statement.Text)).Count());
        workshop.Folder.Write($"{ProcessFolder.Parent(from)}/check_matrix.f", file.ToString());
        return Task.CompletedTask;
    }

    [GeneratedRegex(@"^SUBROUTINE(?<prefix>\w*)SMATRIX\(\w+,\w+\)$")]
    private static partial Regex Summed();

    [GeneratedRegex(@"^PARAMETER\(.*\bNSQAMPSO=([0-9]+)")]
    private static partial Regex Orders();

    [GeneratedRegex(@"^((?<function>REAL\*8FUNCTION)|SUBROUTINE)(?<name>MATRIX[0-9]*)\((?<arguments>[\w,]+)\)$")]
    private static partial Regex Matrix();

    [GeneratedRegex(@"^DATA\(NHEL\(\w+,[0-9]+\),\w+=1,[0-9]+\)/(?<values>[-0-9,]+)/$")]
    private static partial Regex Helicity();
}
