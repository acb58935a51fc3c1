using System.Globalization;
using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph.MadLoop;

/// <summary>Reads the two functions of MadLoop that look up the split order of a diagram.</summary>
internal static partial class AmplitudeOrders
{
    /// <param name="source">The file loop_matrix.f.</param>
    /// <param name="prefix">That of its routines.</param>
    /// <param name="kind">BORN or LOOP.</param>
    /// <param name="count">The number of diagrams.</param>
    public static int[] Read(SourceFile source, string prefix, string kind, int count)
    {
        string name = $"{prefix}ML5SOINDEX_FOR_{kind}_AMP", table = $"{kind}AMPORDERS", size = $"N{kind}AMPS";
        Routine routine = source.RoutinesWith(text => text == $"INTEGERFUNCTION{name}(AMPID)").FirstOrDefault()
            ?? throw new UnprovenException($"it lacks the function {name}");
        var cursor = new Cursor(routine, 1, name);
        cursor.Require($"INTEGER{size}", $"PARAMETER({size}={count})", "INTEGERAMPID", $"INTEGER{table}({size})");
        List<int> orders = [];
        while (Data().Match(routine[cursor.At]) is { Success: true } data)
        {
            int first = orders.Count + 1;
            orders.AddRange(data.Groups["order"].Captures.Select(order => int.Parse(order.Value, CultureInfo.InvariantCulture)));
            cursor.Check(data.Groups["place"].Value == $"{table}(I),I={first},{orders.Count}");
            cursor.At++;
        }
        cursor.Check(orders.Count == count);
        cursor.Require($"IF(AMPID.GT.{size})THEN");

        // No diagram's number gets here.
        cursor.Check(routine.Statements[cursor.At].Keyword == "WRITE");
        cursor.At++;
        cursor.Require("ENDIF", $"{name}={table}(AMPID)", "END");
        return [.. orders];
    }

    [GeneratedRegex(@"^DATA\((?<place>[^/]*)\)/(?<order>[1-9][0-9]{0,3})(,(?<order>[1-9][0-9]{0,3}))*/$")]
    private static partial Regex Data();
}
