using ColorGen.Core.Algebra;
using ColorGen.Core.Algebra.Parsing;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Algebra.Parsing;

/// <summary>Spellings of one structure, on which the generator's parser and the runtime's look-up must agree.</summary>
public class SpellingTests
{
    private static readonly string[][] s_table =
    [
        ["u u~ > d d~", "T(2,1) T(3,4)", "1 T(2,1) T(3,4)", "C     1 T(2,1) T(3,4)", "T[3,4]*T[2,1];", "(T(2,1)) (T(3,4))"],
        ["u u~ > d d~", "T(2,1) T(3,4)", "Identity(1,2)*Identity(3,4)", "d_(2,1) delta(4,3)", "δ[2,1] SUNFDelta[3,4]"],
        ["u u~ > d d~", "T(2,1) T(3,4)", "SDF[2,k] T(k,1) T(3,4)", "t[{},2,1] T(3,4) ColorOne()", "Ｔ（2，1）\u00A0× T(3,4)"],
        ["u u~ > d d~", "T(x,2,1) T(x,3,4)", "T(-1,3,4) T(-1,2,1)", "T(10000,2,1) T(10000,3,4)", "T(a,2,1) SD[a,b] T(b,3,4)"],
        ["u u~ > d d~", "T(x,2,1) T(x,3,4)", "T(a,2,1) Δ[a,b] SUNDelta[b,c] T(c,3,4)", "SUNTF[x,2,1] SUNTF[{x},3,4]"],
        ["qbq gg", "T(3,4,2,1)", "t[{3,4},2,1]", "SUNTF[{SUNIndex[3],SUNIndex[4]},SUNFIndex[2],SUNFIndex[1]]", "T(03,4,2,1)"],
        ["gggg", "Tr(1,2,3,4)", "Tr[1,2,3,4]", "tr(2,3,4,1)", "cOlTr(1,2,3,4)", "o[{1,2,3,4}]", "+Tr(1,2,3,4)", "1. Tr(1,2,3,4)"],
        ["gggg", "Tr(1,2,3,4)", "2*-Tr(1,2,3,4)/-2", "-I i_ Tr(1,2,3,4)", "Tr()/SUNN Tr(1,2,3,4)", "2 Tr(1,2,3,4) − Tr(1,2,3,4)"],
        ["gggg", "1/2 Tr(1,2,3,4)", ".5 Tr(1,2,3,4)", "5e-1 Tr(1,2,3,4)", "0.5D0 Tr(1,2,3,4)", "2**(-1) Tr(1,2,3,4)"],
        ["ggg", "Nc/16 Tr(1,2,3)", "CA TR T_R TF Tf/T_F/2 Tr(1,2,3)", "C_A N N_c/(NC nc) cOlNR/Nc/2^4 Tr(1,2,3)"],
        ["ggg", "(Nc^2 - 1)/(2 Nc) Tr(1,2,3)", "CF Tr(1,2,3)", "Tr(1,2,3) C_F", "Nc/2 Tr(1,2,3) - Tr(1,2,3)/Nc/2"],
        ["gggg", "f(1,2,x) f(x,3,4)", "f(y,3,4)*f(1,2,y)", "SUNF[1,2,a] SUNF[a,3,4]", "cOlf(1,2,j) f[{j,3,4}]"],
        ["ggg", "F(1,2,3) + I d(1,2,3)", "i SUND[1,2,3] + F[1,2,3]", "I (d(1,2,3) - I F(1,2,3))"],
        ["u u~ > sextet sextet~", "T(2,1) T6(3,4)", "Identity(4,3) Identity(1,2)"],
        ["u u~ > sextet sextet~", "K6(3,1,-1000) K6Bar(4,2,-1000)", "K6Bar[4,2,k] K6[3,1,k]"],
        ["u d > u d", "Epsilon(x,3,4) EpsilonBar(x,1,2)", "EpsilonBar(-1,1,2)*Epsilon(-1,3,4)"],
    ];

    /// <summary>A process, a structure, and another spelling of it.</summary>
    public static TheoryData<string, string, string> All
    {
        get
        {
            TheoryData<string, string, string> data = [];
            foreach (string[] row in s_table)
            {
                foreach (string other in row.Skip(2))
                    data.Add(row[0], row[1], other);
            }
            return data;
        }
    }

    private static string Expanded(string process, string text, Normalization normalization)
    {
        Process legs = ProcessParser.Parse(process, []);
        Structure structure = StructureParser.Parse(text, legs, normalization, Place.Process);
        Tensor tensor = Fierz.Expand(structure, legs, CancellationToken.None);
        return string.Join(" | ", tensor.Parts().Select(part =>
            $"{part.Scale}: {string.Join(", ", part.Monomials.Select(monomial => monomial.Bits).Zip(part.Weights))}"));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Spellings_give_the_same_tensor(string process, string usual, string other) =>
        Assert.Equal(Expanded(process, usual, Normalization.Half), Expanded(process, other, Normalization.Half));

    [Theory]
    [InlineData(Normalization.Unit, "Tr(1,2)")]
    [InlineData(Normalization.Half, "2 Tr(1,2)")]
    public void The_delta_of_two_gluons_is_their_trace_over_its_norm(Normalization normalization, string trace) =>
        Assert.Equal(Expanded("g g > h", trace, normalization), Expanded("g g > h", "Identity(1,2)", normalization));

    [Theory]
    [MemberData(nameof(All))]
    public void Each_spelling_that_the_generator_reads_finds_the_slot(string process, string usual, string other) =>
        Assert.Equal((process, 1), (process, new StructureIndex([$"3 ({usual})", usual]).Find(other).Single()));

    [Theory]
    [InlineData("-Tr(1,2,3)")]
    [InlineData("Tr(1,3,2)")]
    [InlineData("Nc Tr(1,2,3)")]
    [InlineData("I Tr(1,2,3)")]
    [InlineData("nf Tr(1,2,3)")]
    [InlineData("Tr(1,2,3) + Tr(1,3,2)")]
    [InlineData("Tr(1,2,3")]
    [InlineData("Tr(1,2,3)/Tr(1)")]
    [InlineData("(1 + Nc)^16^16 Tr(1,2,3)")]
    public void Another_tensor_does_not(string structure) =>
        Assert.Empty(new StructureIndex(["Tr(1,2,3)"]).Find(structure));

    [Fact]
    public void Entries_that_differ_only_in_their_summed_names_keep_their_own_slots()
    {
        var index = new StructureIndex(["T(-1,2,1) T(-1,3,4)", "T(10000,2,1) T(10000,3,4)"]);

        Assert.Equal([1], index.Find("1 T(10000,3,4) T(10000,2,1)"));
        Assert.Equal([0], index.Find("1 T(-1,3,4) T(-1,2,1)"));
    }
}
