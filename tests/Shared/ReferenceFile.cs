using System.Globalization;
using System.Numerics;
using System.Text.Json;

namespace ColorGen.Tests;

/// <summary>A file of reference values in <c>tests/reference</c>, whose page says where each comes from.</summary>
internal sealed class ReferenceFile
{
    private static string Folder { get; } = Path.Combine(Checkout.Root, "tests", "reference");

    private ReferenceFile(JsonElement root) => Root = root;

    public JsonElement Root { get; }
    public string Process => Root.GetProperty("process").GetString()!;
    public int Nc => Root.TryGetProperty("nc", out var nc) ? nc.GetInt32() : 3;
    public ReferenceHelicity[] Helicities => [.. Root.GetProperty("helicities").EnumerateArray().Select(ReferenceHelicity.From)];

    /// <summary>The random and NLOJet++ files, whose subamplitudes go into a minimal basis as they are.</summary>
    public static TheoryData<string> Primitives =>
        [.. Names("random").Concat(Names("nlojet")).Where(name => !name.EndsWith("photon", StringComparison.Ordinal))];

    /// <summary>The files with one-loop primitives of several quark lines.</summary>
    public static TheoryData<string> QuarkLines => [.. Names("quark-lines")];

    /// <summary>MadGraph's tree-level files.</summary>
    public static TheoryData<string> MadGraphTrees =>
        [.. Names("madgraph").Where(name => !name.Contains("loop_", StringComparison.Ordinal))];

    /// <summary>Reads a file such as <c>random/4g-loop</c>.</summary>
    public static ReferenceFile Load(string name) =>
        new(JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(Path.Combine(Folder, name + ".json"))));

    /// <summary>How the files spell an ordering, and after it any lines that have a turn.</summary>
    public static string Key(IEnumerable<int> legs, IEnumerable<(int Quark, int Antiquark, bool Right)> lines)
    {
        string turns = string.Concat(lines.Select(line => $" {line.Quark}-{line.Antiquark}{(line.Right ? 'R' : 'L')}"));
        return string.Join(' ', legs) + (turns.Length > 0 ? " |" + turns : "");
    }

    /// <summary>The keys of <c>loop</c> or <c>quarkLoop</c>, in the order of the slots.</summary>
    public string[] Slots(string table) => Root.GetProperty(table + "Slots").Deserialize<string[]>()!;

    public double Number(string name) => Root.GetProperty(name).GetDouble();

    /// <summary>The values of <c>virtual</c> or <c>loopSquared</c>; none if the file lacks that sum.</summary>
    public (double Nf, double Value)[] ByNf(string sum) => Root.TryGetProperty(sum, out var table)
        ? [.. table.EnumerateObject().Select(nf => (double.Parse(nf.Name, CultureInfo.InvariantCulture), nf.Value.GetDouble()))]
        : [];

    private static IEnumerable<string> Names(string source) =>
        Directory.GetFiles(Path.Combine(Folder, source), "*.json")
            .Select(path => $"{source}/{Path.GetFileNameWithoutExtension(path)}")
            .Order(StringComparer.Ordinal);
}

/// <summary>One entry of a reference file's <c>helicities</c>.</summary>
internal sealed record ReferenceHelicity(JsonElement Root)
{
    public Complex[] Jamps => [.. Root.GetProperty("jamp").EnumerateArray().Select(ToComplex)];
    public double Born => Root.GetProperty("born").GetDouble();

    /// <summary>⟨T_i·T_j⟩ row by row; empty if the file has no such table.</summary>
    public double[] Correlations => Root.TryGetProperty("correlations", out var rows)
        ? [.. rows.EnumerateArray().SelectMany(row => row.EnumerateArray()).Select(entry => entry.GetDouble())]
        : [];

    public static ReferenceHelicity From(JsonElement root) => new(root);

    /// <summary>The subamplitudes of the given orderings in the table <c>tree</c>, <c>loop</c> or <c>quarkLoop</c>.</summary>
    public Complex[] Table(string table, IEnumerable<IEnumerable<int>> orderings) =>
        Table(table, orderings.Select(legs => string.Join(' ', legs)));

    public Complex[] Table(string table, IEnumerable<string> keys) =>
        [.. keys.Select(key => ToComplex(Root.GetProperty(table).GetProperty(key)))];

    private static Complex ToComplex(JsonElement pair) => new(pair[0].GetDouble(), pair[1].GetDouble());
}
