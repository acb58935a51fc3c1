using System.Text.RegularExpressions;

namespace ColorGen.Generator.Tests;

/// <summary>
/// What a user reads. After a change, read each Snapshots/*.received.* file, and if it is right, rename it to *.verified.*.
/// </summary>
public class SnapshotTests
{
    static SnapshotTests()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    [Fact]
    public Task Four_gluons() => Snapshot("""
        namespace Physics;

        [ColorSum("gggg")]
        public static partial class FourGluons;
        """);

    [Fact]
    public Task Diagnostics() => Snapshot("""
        [ColorSum("p p > j j")] partial class Ambiguous;
        [ColorSum("gggg")] class NotPartial;
        [ColorSum("gggg", Loop = 3)] partial class ThreeLoops;
        [ColorSum("gggg", Nc = 1)] partial class OneColor;
        [ColorSum("13g")] partial class TooLarge;
        [ColorSum("u s > d c", Loop = 1)] partial class TwoLines;
        [ColorSum("gggg", TreeStructures = ["f(1,2,x) f(y,3,4)"])] partial class OpenIndex;
        [ColorSum("u u~ > d d~ QCD=0", Basis = ColorBasis.Trace)] partial class WarnedAndClashing { int Born; }
        [ColorSum("ggg", LoopStructures = ["Tr(1,2,3)"])] partial class NoLoop;
        file class Outer { [ColorSum("gggg")] partial class Unreachable; }
        """);

    private static Task Snapshot(string source) =>
        Verify(Build.Of(source).Driver)
            .IgnoreGeneratedResult(file => !file.HintName.StartsWith("Physics.", StringComparison.Ordinal))
            .IgnoreMember("HelpLink")
            .ScrubLinesWithReplace(line => Regex.Replace(line, @"ColorGen \d\S*;", "ColorGen {version};"))
            .UseDirectory("Snapshots");
}
