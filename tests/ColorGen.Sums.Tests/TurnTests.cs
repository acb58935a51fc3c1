using static ColorGen.LoopTurn;

namespace ColorGen.Sums.Tests;

/// <summary>What a primitive says about itself, and how it is found.</summary>
public class TurnTests
{
    private static QuarkLine[] Lines { get; } = [new(2, 1), new(4, 3)];

    public static TheoryData<string> Classes => SumClass.Where(g => g.HasMinimalLoop);

    [Fact]
    public void Four_quarks_have_four_primitives_and_one_closed_loop()
    {
        var slots = FourQuarks.LoopBasis;
        Assert.Equal([[Right, Right], [Right, Right], [Right, Left], [Right, Right]], slots.Select(slot => slot.Turns.ToArray()));
        Assert.Equal([[(1, 2)], [(3, 4)], [(1, 3), (4, 2)], [(1, 4), (3, 2)]], slots.Select(slot => slot.SoftPairs.ToArray()));
        Assert.Equal([1, 1, 2, 2], slots.Select(slot => slot.OutermostLines));
        Assert.StartsWith("A(1,3,4,2 | 2-1R 4-3L) T(", slots[2].ToString());
        Assert.True(FourQuarks.QuarkLoopBasis is [{ OutermostLines: 2, SoftPairs: [], Turns: [Right, Right] }]);
    }

    [Fact]
    public void One_line_turns_right_and_trees_and_traces_have_no_turns()
    {
        Assert.All(Pair2G.LoopBasis, slot => Assert.True(slot is { Turns: [Right], OutermostLines: 1 }));
        Assert.All(Gluons4.LoopBasis, slot => Assert.True(slot is { Turns: [], OutermostLines: 0, SoftPairs.Length: 4 }));
        foreach (var slot in FourQuarks.TreeBasis.Concat(FourQuarks.TraceLoopBasis))
            Assert.True(slot is { Turns: [], OutermostLines: 0, SoftPairs: [] });
    }

    [Fact]
    public void An_ordering_is_enough_only_where_one_slot_has_it()
    {
        var basis = FourQuarks.LoopBasis;
        Assert.Equal((0, 3, -1), (basis.IndexOf(1, 2, 4, 3), basis.IndexOf(1, 4, 3, 2), basis.IndexOf(1, 2, 3, 4)));
        var refusal = Assert.Throws<ArgumentException>("legs", () => basis.IndexOf(1, 3, 4, 2));
        Assert.Contains("1 is A(1,3,4,2 | 2-1R 4-3R); 2 is A(1,3,4,2 | 2-1R 4-3L)", refusal.Message);
        Assert.Throws<ArgumentException>("legs", () => basis.IndexOfReflected([1, 2, 4, 3], out _));
    }

    [Fact]
    public void Lines_come_in_any_order_with_a_turn_for_each()
    {
        var basis = FourQuarks.LoopBasis;
        Assert.Equal(2, basis.IndexOf([1, 3, 4, 2], [Lines[1], Lines[0]], [Left, Right]));
        Assert.Equal(-1, basis.IndexOf([1, 3, 4, 2], Lines, [Left, Right]));
        Assert.Equal(-1, basis.IndexOf([1, 3, 4, 2], [Lines[0], Lines[0]], [Right, Right]));
        Assert.Equal(-1, basis.IndexOf([1, 3, 4], Lines, [Right, Right]));
        Assert.Equal(0, FourQuarks.TreeBasis.IndexOf([1, 2, 4, 3], Lines, []));
        Assert.Throws<ArgumentException>("turns", () => basis.IndexOf([1, 3, 4, 2], Lines, []));
        Assert.Throws<ArgumentException>("turns", () => basis.IndexOf([1, 3, 4, 2], Lines, [Right, (LoopTurn)2]));
    }

    [Theory, MemberData(nameof(Classes))]
    public void Each_primitive_is_found_by_its_key_and_by_its_mirror_image(string name)
    {
        var (g, sums, _) = SumClass.Open(name);
        foreach (var basis in new[] { sums.LoopBasis, sums.QuarkLoopBasis })
        {
            foreach (var (index, slot) in basis.Index())
            {
                int[] mirror = [slot.Legs[0], .. slot.Legs.Skip(1).Reverse()];
                LoopTurn[] opposite = [.. slot.Turns.Select(turn => turn == Right ? Left : Right)];
                Assert.Equal(index, basis.IndexOf(slot.Legs.AsSpan(), slot.QuarkLines.AsSpan(), slot.Turns.AsSpan()));
                Assert.Equal(index, basis.IndexOfReflected(mirror, slot.QuarkLines.AsSpan(), opposite, out int sign));
                Assert.Equal(g.Partons.Length % 2 == 0 ? 1 : -1, sign);
            }
        }
    }

    [Theory, MemberData(nameof(Classes))]
    public void A_primitive_has_the_Fermi_sign_of_the_trees_of_its_pairing(string name)
    {
        var sums = SumClass.Named(name).Sums;
        foreach (var slot in sums.LoopBasis.Concat(sums.QuarkLoopBasis))
            Assert.Equal(sums.TreeBasis.First(tree => tree.QuarkLines.SequenceEqual(slot.QuarkLines)).FermiSign, slot.FermiSign);
    }

    [Fact]
    public void The_first_primitive_need_not_have_the_pairing_of_the_first_tree() =>
        Assert.Equal(-1, LikeQuarkScattering.LoopBasis[0].FermiSign);
}
