using System.Numerics;
using System.Text.Json;

namespace ColorGen.Tests;

/// <summary>A file of NNLO correlators, which holds each number to 1e-12 of itself or of Born, whichever is larger.</summary>
internal sealed class NnloFile(string name)
{
    private readonly ReferenceFile _file = ReferenceFile.Load("nnlo/" + name);

    public static TheoryData<string> Names =>
    [
        .. from process in (string[])["4g", "5g", "epem-uuxgg", "qbq2g", "qbq3g", "qbqQbQ", "qbqQbQg"]
           from basis in (string[])["minimal", "trace"]
           select $"{process}-{basis}",
    ];

    public ReferenceHelicity[] Helicities => _file.Helicities;

    public string Text(string key) => _file.Root.GetProperty(key).GetString()!;

    /// <summary>The entries of a table for some lists of legs.</summary>
    public Complex[] Values(string table, IEnumerable<int[]> legs) =>
        [.. legs.Select(key => Number(_file.Root.GetProperty(table).GetProperty(string.Join(' ', key))))];

    /// <summary>Checks one number, or a matrix row by row.</summary>
    public void Check(string key, params Complex[] found)
    {
        JsonElement value = _file.Root.GetProperty(key);
        bool isMatrix = value.ValueKind == JsonValueKind.Array && value[0].ValueKind == JsonValueKind.Array;
        JsonElement[] entries = isMatrix ? [.. value.EnumerateArray().SelectMany(row => row.EnumerateArray())] : [value];
        Compare(key, Array.ConvertAll(entries, Number), found);
    }

    public void Check(string table, IEnumerable<int[]> legs, Complex[] found)
    {
        Assert.Equal(_file.Root.GetProperty(table).GetPropertyCount(), found.Length);
        Compare(table, Values(table, legs), found);
    }

    /// <summary>Checks the real parts of the double correlations.</summary>
    public void CheckDoubles(int[][] pairs, Complex[] found)
    {
        Complex[] expected = Values("doubleCorrelations", pairs.SelectMany(_ => pairs, (p, q) => (int[])[.. p, .. q]));
        Compare("doubleCorrelations", [.. expected.Select(entry => new Complex(entry.Real, 0))], found);
    }

    private static Complex Number(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? new Complex(value[0].GetDouble(), value[1].GetDouble()) : value.GetDouble();

    private void Compare(string key, Complex[] expected, Complex[] found)
    {
        Assert.Equal(expected.Length, found.Length);
        for (int k = 0; k < expected.Length; k++)
        {
            double tolerance = 1e-12 * Math.Max(expected[k].Magnitude, _file.Number("born"));
            Assert.True((found[k] - expected[k]).Magnitude <= tolerance, $"Entry {k} of {key} is {found[k]}, not {expected[k]}.");
        }
    }
}
