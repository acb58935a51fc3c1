namespace ColorGen.Sums.Tests;

/// <summary>Poles are made from the documented table, and then spoiled in each way that the check can name.</summary>
public class PoleCheckTests
{
    private const int Spoiled = 5;

    public static TheoryData<string> Classes => SumClass.Where(g => g.HasMinimalLoop && g.Partons.Length < 7);

    [Theory, MemberData(nameof(Classes))]
    public void The_documented_poles_hold(string name)
    {
        var sums = SumClass.Named(name).Sums;
        Assert.True(new Sample(sums, closed: false).Check().Holds());
        Assert.True(new Sample(sums, closed: true).Check().Holds());
    }

    [Theory]
    [InlineData(PoleCause.Sign, -1, -1, 0)]
    [InlineData(PoleCause.Missing, 0, 0, 0)]
    [InlineData(PoleCause.NotFinite, 1, double.NaN, 0)]
    [InlineData(PoleCause.Constant, 1, 1, -5.5)]
    [InlineData(PoleCause.Logarithms, 1, 1, 0.123)]
    [InlineData(PoleCause.Unknown, 1.3, 1, 0)]
    public void One_spoiled_slot_is_named_with_its_cause(PoleCause cause, double onDouble, double onSingle, double shift)
    {
        var sample = new Sample(FourLikeQuarks1G.Instance, closed: false);
        sample.Doubles[Spoiled] *= onDouble;
        sample.Singles[Spoiled] = onSingle * sample.Singles[Spoiled] + shift * sample.Trees[Spoiled];
        var violation = Assert.Single(sample.Check().Violations);
        Assert.Equal((Spoiled, cause), (violation.Slot, violation.Cause));
    }

    [Fact]
    public void Swapped_turns_are_told_from_swapped_orderings()
    {
        var sample = new Sample(FourQuarks.Instance, closed: false);
        sample.Swap(1, 2);
        Assert.Equal(
            """
            The poles FAIL in 2 of 4 slots.
            Slot 1, A(1,3,4,2 | 2-1R 4-3R): it has the poles of the turns 2-1R 4-3L.
            Slot 2, A(1,3,4,2 | 2-1R 4-3L): it has the poles of the turns 2-1R 4-3R.
            """,
            sample.Check().ToString());

        sample = new Sample(Gluons5.Instance, closed: false);
        sample.Swap(0, 7);
        var found = sample.Check().Violations.Select(violation => (violation.Slot, violation.Cause));
        Assert.Equal([(0, PoleCause.OtherSlot), (7, PoleCause.OtherSlot)], found);
    }

    [Theory]
    [InlineData(false, 0, 0.5, " 0.5i times")]
    [InlineData(true, 2, 0, " 2 times")]
    public void A_common_factor_is_given(bool closed, double real, double imaginary, string words)
    {
        var sample = new Sample(FourQuarks1G.Instance, closed);
        for (int slot = 0; slot < sample.Trees.Length; slot++)
        {
            sample.Doubles[slot] *= new Complex(real, imaginary);
            sample.Singles[slot] *= new Complex(real, imaginary);
        }
        var report = sample.Check();
        Assert.Equal([PoleCause.Factor], report.Violations.Select(violation => violation.Cause).Distinct());
        Assert.Contains(words, report.ToString());
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        var (trees, loops) = (FourQuarks.TreeBasis, FourQuarks.LoopBasis);
        var poles = new Complex[4];
        void Refused(string argument, SubamplitudeBasis treeBasis, Complex[] tree, SubamplitudeBasis basis, double s = 1) =>
            Assert.Throws<ArgumentException>(
                argument, () => LoopRelations.CheckPoles(treeBasis, tree, basis, poles, poles, (_, _) => s));

        Refused("treeBasis", loops, [1], loops);
        Refused("loopBasis", trees, [1], FourQuarks.TraceLoopBasis);
        Refused("loopBasis", trees, [1], TwoLines.LoopBasis);
        Refused("doublePoles", trees, [1], FourQuarks.QuarkLoopBasis);
        Refused("tree", trees, [1, 2], loops);
        Refused("tree", trees, [0], loops);
        Refused("invariant", trees, [1], loops, s: 0);
    }

    private sealed class Sample
    {
        private readonly ColorSumEvaluator _sums;
        private readonly SubamplitudeBasis _basis;
        private readonly Complex[] _tree;

        public Sample(ColorSumEvaluator sums, bool closed)
        {
            (_sums, _basis) = (sums, closed ? sums.QuarkLoopBasis : sums.LoopBasis);
            _tree = new Random(1).NextVector(sums.TreeSize);
            Trees = Poles.OfSlots(sums, _basis, _tree, _ => 1);
            Doubles = Poles.OfSlots(sums, _basis, _tree, slot => -slot.SoftPairs.Length);
            Singles = Poles.OfSlots(sums, _basis, _tree, slot => closed
                ? -2.0 / 3 * (slot.OutermostLines - 1)
                : 13.0 / 6 * slot.OutermostLines - 11.0 / 3
                    + slot.SoftPairs.Select(pair => Complex.Log(new(-Invariant(pair.I, pair.J), -0.0))).Sum());
        }

        public Complex[] Trees { get; }
        public Complex[] Doubles { get; }
        public Complex[] Singles { get; }

        public PoleReport Check() => LoopRelations.CheckPoles(_sums.TreeBasis, _tree, _basis, Doubles, Singles, Invariant);

        public void Swap(int a, int b) =>
            (Doubles[a], Doubles[b], Singles[a], Singles[b]) = (Doubles[b], Doubles[a], Singles[b], Singles[a]);

        private static double Invariant(int i, int j) => Math.Sin(i * j + 0.3 * (i + j));
    }
}
