using System.Text.Json;

namespace ColorGen.Tool.Tests.Commands;

/// <summary>Each command tells apart the primitives that share an ordering.</summary>
public class TurnTests
{
    [Theory]
    [MemberData(nameof(ReferenceFile.QuarkLines), MemberType = typeof(ReferenceFile))]
    public void Basis_lists_the_reference_slots(string name)
    {
        var file = ReferenceFile.Load(name);
        JsonElement bases = Colorgen.Json($"basis \"{file.Process}\" --loop 1");
        Assert.Equal(file.Slots("loop"), bases.List("loop").Select(Key));
        Assert.Equal(file.Slots("quarkLoop"), bases.List("quarkLoop").Select(Key));
    }

    [Theory]
    [InlineData("\"qbq qbq g h\" --loop 1")]
    [InlineData("5g --basis trace --loop 2")]
    [InlineData("\"qbq QbQ gg\" --basis trace --loop 1")]
    public void No_two_slots_of_a_basis_have_one_label(string request)
    {
        foreach (string table in Colorgen.Run($"basis {request}").Succeeded().Split("\n\n"))
            Assert.Distinct(table.Trim().Split('\n').Skip(1).Select(row => row[row.IndexOf('(')..row.IndexOf(')')]));
    }

    [Fact]
    public void Matrix_names_its_columns_with_their_turns()
    {
        const string Line = "matrix \"qbq QbQ\" --sum virtual --nc 3";
        JsonElement matrix = Colorgen.Json(Line).List("matrices")[0];
        Assert.Equal("1 3 4 2 | 2-1R 4-3L", Key(matrix.List("columns")[2]));

        // The tree squares to N² − 1. The slots hold −1/N, −1/N, 2/N and −(N − 2/N) times it.
        Assert.Equal(["-8/3", "-8/3", "16/3", "-56/3"], matrix.List("entries")[0].Deserialize<string[]>()!);
        Assert.Contains("(1,3,4,2 | 2-1R 4-3L)", Colorgen.Run(Line).Succeeded());
    }

    [Fact]
    public void Reduce_writes_a_box_as_one_primitive()
    {
        JsonElement term = Assert.Single(Colorgen.Json("reduce \"qbq QbQ\" \"T(a,b,2,1) T(a,b,4,3)\" --loop 1").EnumerateArray());
        Assert.Equal(("1 3 4 2 | 2-1R 4-3L", "1"), (Key(term), term.Text("coefficient")));
    }

    private static string Key(JsonElement slot)
    {
        int[] Numbers(string name) => slot.GetProperty(name).Deserialize<int[]>()!;
        int[] quarks = Numbers("quarks"), antiquarks = Numbers("antiquarks"), turns = Numbers("turns");
        return ReferenceFile.Key(slot.Legs(), quarks.Select((quark, k) => (quark, antiquarks[k], turns[k] == 1)));
    }
}
