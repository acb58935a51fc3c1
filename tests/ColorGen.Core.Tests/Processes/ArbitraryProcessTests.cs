using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Processes;

public class ArbitraryProcessTests
{
    private static Process Read(string text) => ProcessParser.Parse(new SumRequest(text) { Basis = BasisKind.Trace }, []);

    [Fact]
    public void Any_text_gives_a_problem_or_a_process_whose_usual_spelling_reads_the_same()
    {
        string[] pieces =
        [
            .. "g gg qbq QbQ q qb Q' u u~ ub b bar t a d~ e+ e- ve~ w+ w- ta- z x 2 0 99999999999 > -> , + ~ anti".Split(' '),
            .. "21 -6 go t1 h+ triplet octet ( )".Split(' '),
            .. "/ $ # QCD=0 QED>1 ^2 [QCD] @1 {0} generate . \n \u0304".Split(' '), " ", " ", " ", " > ",
        ];
        int accepted = ArbitraryText.Throw(pieces, text =>
        {
            Process process = Read(text);
            Assert.Equal(process.Quarks.Length, process.Antiquarks.Length);
            Assert.Equal(process.Legs, Read(process.ToString()).Legs);
        });
        Assert.InRange(accepted, 500, 20_000);
    }
}
