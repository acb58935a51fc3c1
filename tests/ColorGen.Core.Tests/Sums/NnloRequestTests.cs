using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests.Sums;

public class NnloRequestTests
{
    [Fact]
    public void Loop_correlators_need_a_loop() =>
        AssertRefused(new("gggg") { LoopCorrelators = true }, ProblemKind.BadOption, "LoopCorrelators");

    [Fact]
    public void Each_option_names_itself_past_seven_partons()
    {
        AssertRefused(new("8g") { Loop = 1, LoopCorrelators = true }, ProblemKind.PastLimit, "LoopCorrelators");
        AssertRefused(new("qbq 6g") { DoubleCorrelators = true }, ProblemKind.PastLimit, "DoubleCorrelators");
        AssertRefused(new("10g") { Exchange = true }, ProblemKind.PastLimit, "Exchange");
    }

    private static void AssertRefused(SumRequest request, ProblemKind kind, string option)
    {
        Problem problem = Assert.Throws<RequestException>(() => SumCompiler.Compile(request, default)).Problem;
        Assert.Equal((kind, option), (problem.Kind, problem.Place.Argument));
    }
}
