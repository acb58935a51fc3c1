namespace ColorGen.Tool.Tests.Commands;

public class BasisTests
{
    [Fact]
    public void Text_lists_each_slot_with_its_ordering_and_structure() => Assert.Equal(
        """
        qb q g g

        tree: 2 slots
          0  (1,2,3,4)  T(3,4,2,1)
          1  (1,2,4,3)  T(4,3,2,1)

        """,
        Colorgen.Run("basis \"qbq gg\"").Succeeded());

    [Fact]
    public void Json_has_a_list_for_each_input()
    {
        Assert.Equal(
            """{"process":"qb q g","tree":[{"legs":[1,2,3],"structure":"T(3,2,1)"}],"loop":[],"quarkLoop":[]}""",
            Colorgen.Json("basis \"qbq g\"").GetRawText());
        Assert.Equal(
            [("tree", 6), ("loop", 24), ("quarkLoop", 12), ("twoLoop", 11)],
            Colorgen.Json("basis \"qbq ggg\" --loop 2").EnumerateObject().Skip(1)
                .Select(list => (list.Name, list.Value.GetArrayLength())));
    }

    [Theory]
    [MemberData(nameof(ReferenceFile.MadGraphTrees), MemberType = typeof(ReferenceFile))]
    public void The_trace_basis_is_MadGraphs(string name)
    {
        var file = ReferenceFile.Load(name);

        Assert.Equal(
            file.Root.List("basis").Select(structure => structure.GetString()),
            Colorgen.Json($"basis \"{file.Process}\" --basis trace").List("tree").Select(slot => slot.Text("structure")));
    }
}
